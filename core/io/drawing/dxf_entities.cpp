#include "core/io/drawing/dxf_entities.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <charconv>

namespace reslot {
namespace {

class DxfParser {
public:
    DxfParser(std::string_view text, const std::string& fileName) : text_(text), fileName_(fileName) {}

    std::vector<DxfEntity> parse() {
        constexpr int comment = 999;
        std::vector<DxfEntity> entities;
        while (entities.empty() || entities.back().type != "EOF") {
            const int code = numberIn<int>(nextLine());
            const std::string_view value = nextLine();
            const bool isGeometry = (code >= 10 && code <= 79) || code == 230;
            if (code == 0 || code == 9) {
                entities.push_back({value, line_});
            } else if (entities.empty() && code != comment) {
                refuse(say("this is not a DXF drawing"));
            } else if (code == 2) {
                entities.back().name = value;
            } else if (code == 8) {
                entities.back().layer = value;
            } else if (isGeometry) {
                entities.back().numbers.emplace_back(code, numberIn<double>(value));
            }
        }
        return entities;
    }

private:
    [[noreturn]] void refuse(const std::string& why) const {
        throw InputError(say("%1, line %2: %3.", fileName_, std::to_string(line_), why));
    }

    std::string_view nextLine() {
        if (text_.empty()) {
            refuse(say("the drawing is cut short here. Export it again"));
        }
        const std::size_t end = std::min(text_.find_first_of("\r\n"), text_.size());
        const std::string_view line = text_.substr(0, end);
        text_.remove_prefix(std::min(end + (text_.substr(end, 2) == "\r\n" ? 2 : 1), text_.size()));
        ++line_;
        return trimmed(line);
    }

    template <class Number>
    Number numberIn(std::string_view text) const {
        Number number{};
        text.remove_prefix(text.starts_with('+') ? 1 : 0);
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
        if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number)) {
            if (text_.empty()) {
                refuse(say("the drawing is cut short here. Export it again"));
            }
            refuse(line_ == 1 ? say("this is not a DXF drawing")
                              : say("%1 should be a number", inQuotes(text)));
        }
        return number;
    }

    std::string_view text_;
    const std::string& fileName_;
    std::size_t line_ = 0;
};

} // namespace

std::vector<DxfEntity> entitiesIn(std::string_view text, const std::string& fileName) {
    return DxfParser(text, fileName).parse();
}

} // namespace reslot

#include "core/project/lessons/lesson.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>

namespace reslot {

std::string LessonStep::fillIn(std::string_view pattern, std::span<const double> values) const {
    const auto withUnit = [&](double value, std::string_view unit) {
        const int decimals = value == std::round(value) || std::abs(value) >= 100 ? 0 : 1;
        return message(fixed(value, decimals), unit.empty() ? "" : "\u00A0", translate(unit));
    };
    return fillBraces(pattern, [&](std::string_view name) -> std::string {
        if (const Setting* named = findSetting(kind->settings(), name)) {
            const SettingValue value = scenario.settings.value(*named);
            if (std::holds_alternative<int>(value) || std::holds_alternative<double>(value)) {
                return withUnit(std::holds_alternative<int>(value) ? std::get<int>(value)
                                                                   : std::get<double>(value),
                                named->unit);
            }
            return named->isChoice() ? named->labelOfKey(std::get<std::string_view>(value)) : toText(value);
        }
        const std::size_t measure = kind->measureCalled(name);
        if (values.empty()) {
            throw InputError(say("The figure %1 is known only in the outcome.", inQuotes(name)));
        }
        return withUnit(values[measure], kind->measures[measure].unit);
    });
}

std::size_t LessonStep::rightAnswer(std::span<const double> values) const {
    return std::ranges::upper_bound(question.answers, values[question.measure], {},
                                    &Question::Answer::below) -
           question.answers.begin();
}

} // namespace reslot

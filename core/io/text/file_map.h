#pragma once

#include "core/io/text/reading_settings.h"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace reslot {

/// What the user has said about single files: "items.csv: sku=Part No, weight=4; old.csv: kind=unused".
/// A file goes by its name, in which * stands for anything.
class FileMap {
public:
    /// Throws InputError if it is not written so.
    explicit FileMap(std::string_view text = {});

    Settings choicesFor(std::string_view fileName) const;
    /// The setting is a column, the kind, the sheet or the form.
    FileMap& set(std::string_view fileName, const Setting& setting, const SettingValue& value);
    void forgetColumnsOf(std::string_view fileName);
    /// For a file that both name, only the other's choices count.
    FileMap& overrideWith(const FileMap& other);
    std::string text() const;

private:
    Settings& entryFor(std::string_view fileName);

    std::vector<std::pair<std::string, Settings>> entries_;
};

/// The settings with what their map says about that file.
Settings forFile(Settings reading, std::string_view fileName);

/// The settings with one more choice in their map.
Settings withChoice(Settings reading, std::string_view fileName, const Setting& setting,
                    const SettingValue& value);

/// Whether a column's or a sheet's name can stand in a map. If not, its number can.
inline bool fitsAMap(std::string_view name) {
    return !name.empty() && name.find_first_of(",;\r\n") == std::string_view::npos;
}

} // namespace reslot

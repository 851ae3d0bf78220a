#pragma once

#include <QString>

namespace reslot::ui {

/// From now on the engine's words go through Qt's translators, in the context "Engine", and its numbers have
/// the locale's separators.
void giveEngineQtsLanguage();

/// Installs reslot_<language>.qm for the locale, and Qt's own with it, if a translations folder has one.
void loadTranslation();

} // namespace reslot::ui

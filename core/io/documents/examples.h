#pragma once

#include "core/scenario/scenario.h"

#include <QStringList>

namespace reslot {

/// The built-in scenarios. The first is the one that Reslot opens on.
QStringList exampleNames();

/// Throws InputError if there is none of that name.
Scenario loadExample(const QString& name);

/// With only the changes that the user has made to an example. Its own floor and settings have nothing to do
/// with the user's orders.
Scenario withoutItsExample(Scenario scenario);

/// The view that an example is meant for; empty if it suits several.
QString viewOfExample(const QString& name);

} // namespace reslot

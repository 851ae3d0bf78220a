#pragma once

#include <string>

namespace reslot {

/// A made-up name for a generated SKU, such as "Enamel mug, red". No two numbers have the same one.
std::string madeUpProductName(std::size_t number);

} // namespace reslot

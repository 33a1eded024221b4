#pragma once

#include "sender/plates.h"
#include "sender/tables/roles.h"
#include "sender/tables/table.h"

namespace footfall::sender {

// Each of these finds nothing where it cannot be sure.

/// Moticon's and gaitpdb's tables of pressure cells.
[[nodiscard]] std::vector<Role> recognise_insoles(const Table& table);

/// Forces, heels and toes whose headings name a foot.
[[nodiscard]] std::vector<Role> recognise_loads(const Table& table);

/// Forces whose headings name no foot.
[[nodiscard]] std::vector<Plate> recognise_plates(const Table& table);

/// The best marker on each foot, or else its accelerometer.
[[nodiscard]] std::vector<Role> recognise_motion(const Table& table);

/// By the numbers alone: a lone column beside the time is a force, and three that feel gravity are
/// an accelerometer.
[[nodiscard]] std::vector<Role> recognise_unnamed(const Table& table,
                                                  std::optional<std::size_t> time_column,
                                                  Warnings& warnings);

}  // namespace footfall::sender

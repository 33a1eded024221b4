#pragma once

#include <optional>

#include "sender/tables/table.h"

namespace footfall::sender {

/// The column that is named as the time, or else a first column that runs like a clock.
[[nodiscard]] std::optional<std::size_t> find_time_column(const Table& table);

/// From the column's heading, where that names a unit of time.
[[nodiscard]] std::optional<double> seconds_per_unit(const Table& table, std::size_t column);

/// Each row's time in seconds from the first. A `rate_hz` overrules the column. Throws InputError.
[[nodiscard]] Series row_times(const Table& table, std::optional<std::size_t> column,
                               std::optional<double> rate_hz, Warnings& warnings);

}  // namespace footfall::sender

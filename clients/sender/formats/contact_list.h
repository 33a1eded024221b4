#pragma once

#include <optional>
#include <vector>

#include "protocol/cue.h"
#include "sender/tables/table.h"

namespace footfall::sender {

/// A table with a row for each contact or event: a column named `foot` or `side`, and the times at
/// which that foot lands and lifts. The output of `--events` is one. Nothing for any other table.
/// With a `rate_hz`, times that have no unit are sample numbers. Throws InputError.
[[nodiscard]] std::optional<std::vector<protocol::Cue>> read_contact_list(
    const Table& table, std::optional<double> rate_hz);

}  // namespace footfall::sender

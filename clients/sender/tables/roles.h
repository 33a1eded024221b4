#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "sender/recording.h"

namespace footfall::sender {

/// The columns that make one stream: the three axes of a vector, or loads to be added up.
struct Role {
  Foot foot = Foot::kAny;
  Stream stream = Stream::kForce;
  std::vector<std::size_t> columns;  ///< From 0.
};

struct Roles {
  std::optional<std::size_t> time;
  std::vector<Role> streams;
};

/// Finds the column of a name, if there is one.
using ColumnFinder = std::function<std::optional<std::size_t>(std::string_view name)>;

/// Reads `--columns`: "time=1,left.force=Fz,right.heel=2+3,any.accel=4:6". Throws InputError.
[[nodiscard]] Roles parse_roles(std::string_view text, const ColumnFinder& find_by_name = {});

}  // namespace footfall::sender

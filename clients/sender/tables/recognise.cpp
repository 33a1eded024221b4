#include "sender/tables/recognise.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "sender/conventions.h"
#include "sender/statistics.h"
#include "sender/tables/quantities.h"

namespace footfall::sender {
namespace {

bool names_pressure_centre(const Label& label) {
  return label.axis() && label.has({"p", "cop", "center", "centre"});
}

bool names_force(const Label& label) {
  const bool sideways = label.has({"shear", "ap", "ml", "anterior", "medial", "lateral"});
  return label.has({"force", "forces", "f", "grf", "vgrf", "load", "weight", "plate", "fp"}) &&
         !names_pressure_centre(label) && !sideways && !label.has({"torque", "moment"}) &&
         !(label.axis() && label.has({"m"}));
}

/// The body's weight is by far the largest of a force's parts.
std::size_t vertical_axis(const Table& table, const Quantity& force) {
  std::vector<double> extents;
  for (const Series& axis : numbers_of(table, force.columns)) {
    extents.push_back(quantile(axis, 1.0) - quantile(axis, 0.0) + std::abs(mean(axis)));
  }
  return std::max_element(extents.begin(), extents.end()) - extents.begin();
}

/// Several sensors under one part of a foot are added up.
void add_load(std::vector<Role>& roles, Foot foot, Stream stream, std::size_t column) {
  const auto same = std::find_if(roles.begin(), roles.end(), [&](const Role& role) {
    return role.foot == foot && role.stream == stream;
  });
  (same == roles.end() ? roles.emplace_back(Role{foot, stream}) : *same).columns.push_back(column);
}

}  // namespace

std::vector<Role> recognise_loads(const Table& table) {
  std::vector<Role> roles;
  std::vector<Role> sides_alone;
  for (const Quantity& each : quantities_of(table)) {
    const Label& label = each.label;
    const Foot foot = label.foot();
    if (!label.axis() && label.has({"heel", "rearfoot"})) {
      add_load(roles, foot, Stream::kHeel, each.columns[0]);
    } else if (!label.axis() && label.has({"toe", "toes", "forefoot", "ball"})) {
      add_load(roles, foot, Stream::kToe, each.columns[0]);
    } else if (foot != Foot::kAny && names_force(label)) {
      const std::size_t column = each.columns[vertical_axis(table, each)];
      const Series load = table.numbers(column);
      const bool normalised = label.has({"grf"}) && quantile(load, 0.0) >= 0.0 &&
                              quantile(load, 1.0) <= 1.0 && !label.has({"kn", "bw"});
      add_load(roles, foot, normalised ? Stream::kGrf : Stream::kForce, column);
    } else if (foot != Foot::kAny && !label.axis()) {
      sides_alone.push_back({foot, Stream::kForce, each.columns});
    }
  }
  const bool just_left_and_right =
      sides_alone.size() == 2 && table.width() <= 4 && sides_alone[0].foot != sides_alone[1].foot;
  return roles.empty() && just_left_and_right ? sides_alone : roles;
}

std::vector<Plate> recognise_plates(const Table& table) {
  const std::vector<Quantity> quantities = quantities_of(table);
  std::vector<Plate> plates;
  for (auto each = quantities.begin(); each != quantities.end(); ++each) {
    if (!names_force(each->label)) continue;
    const std::size_t up = vertical_axis(table, *each);
    Plate& plate = plates.emplace_back(Plate{table.numbers(each->columns[up])});

    // The centre of pressure follows its force: "px" in OpenSim's files, a bare "X1" in Cortex's.
    const auto centre = std::next(each);
    if (!each->is_vector() || centre == quantities.end() || !centre->is_vector()) continue;
    const bool bare = table.label(centre->columns[0]).find_first_of("xX") == 0;
    if (!bare && !names_pressure_centre(centre->label)) continue;
    plate.x = table.numbers(centre->columns[(up + 1) % 3]);
    plate.y = table.numbers(centre->columns[(up + 2) % 3]);
  }
  return plates;
}

std::vector<Role> recognise_motion(const Table& table) {
  std::array<Role, 2> markers;
  std::array<int, 2> ranks{};
  std::vector<Role> accelerometers;
  for (const Quantity& each : quantities_of(table)) {
    const Label& label = each.label;
    const Foot foot = label.foot();
    if (!each.is_vector() || label.has({"gyr", "gyro", "gyroscope", "rotation", "angles"})) {
      continue;
    }
    if (label.has({"a", "acc", "accel", "acceleration", "accelerometer"})) {
      const auto same_foot = [&](const Role& role) { return role.foot == foot; };
      if (std::none_of(accelerometers.begin(), accelerometers.end(), same_foot)) {
        accelerometers.push_back({foot, Stream::kAccel, each.columns});
      }
    } else if (foot != Foot::kAny) {
      const int rank = label.foot_marker_rank() + (label.has({"pos", "position"}) ? 1 : 0);
      if (rank <= ranks[index_of(foot)]) continue;
      ranks[index_of(foot)] = rank;
      markers[index_of(foot)] = {foot, Stream::kPosition, each.columns};
    }
  }
  std::vector<Role> found(markers.begin(), markers.end());
  std::erase_if(found, [](const Role& role) { return role.columns.empty(); });
  return found.empty() ? accelerometers : found;
}

std::vector<Role> recognise_unnamed(const Table& table, std::optional<std::size_t> time_column,
                                    Warnings& warnings) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (column != time_column && table.holds_numbers(column)) columns.push_back(column);
  }
  const bool lone = columns.size() == 1;
  columns.resize(std::min<std::size_t>(columns.size(), 3));
  if (!lone && !(columns.size() == 3 && feels_gravity(numbers_of(table, columns)))) return {};

  warnings.push_back(fmt::format("{}: taking {} for {}; --columns overrules that", table.file(),
                                 table.describe(columns[0]) + (lone ? "" : " and the next two"),
                                 lone ? "a force" : "an accelerometer"));
  return {{Foot::kAny, lone ? Stream::kForce : Stream::kAccel, columns}};
}

}  // namespace footfall::sender

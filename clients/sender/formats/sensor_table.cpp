#include "sender/formats/sensor_table.h"

#include <fmt/core.h>

#include <algorithm>

#include "protocol/text.h"
#include "sender/conventions.h"
#include "sender/statistics.h"
#include "sender/tables/quantities.h"
#include "sender/tables/recognise.h"
#include "sender/tables/row_times.h"

namespace footfall::sender {
namespace {

/// A name may be a column's whole label or one of its headings, with or without its unit.
std::optional<std::size_t> find_column(const Table& table, std::string_view name) {
  const auto is_name = [wanted = protocol::canonical_name(name)](std::string_view heading) {
    return protocol::canonical_name(heading) == wanted ||
           protocol::canonical_name(heading.substr(0, heading.find_first_of("(["))) == wanted;
  };
  std::optional<std::size_t> found;
  for (std::size_t column = 0; column < table.width(); ++column) {
    const std::vector<std::string_view>& headings = table.headings(column);
    if (!is_name(table.label(column)) && std::none_of(headings.begin(), headings.end(), is_name)) {
      continue;
    }
    if (found) {
      throw table.error(fmt::format("both {} and {} are named {}; give --columns a number",
                                    table.describe(*found), table.describe(column),
                                    protocol::in_quotes(protocol::printable(name))));
    }
    found = column;
  }
  return found;
}

Roles given_roles(const Table& table, std::string_view columns) {
  Roles roles =
      parse_roles(columns, [&](std::string_view name) { return find_column(table, name); });
  std::size_t last = roles.time.value_or(0);
  for (const Role& role : roles.streams) {
    last = std::max(last, *std::max_element(role.columns.begin(), role.columns.end()));
  }
  if (last >= table.width()) {
    throw table.error(
        fmt::format("--columns asks for column {}, but there are {}", last + 1, table.width()));
  }
  return roles;
}

/// A .trc file states its unit on the line below the word "Units".
std::optional<double> stated_length_unit(const Table& table, const Role& role) {
  const std::vector<std::string_view>& lines = table.preamble();
  for (std::size_t line = 1; line < lines.size(); ++line) {
    if (Label(lines[line - 1]).has({"units"})) return Label(lines[line]).metres_per_unit();
  }
  return Label(table.label(role.columns[0])).metres_per_unit();
}

std::vector<Track> tracks_of(const Table& table, const std::vector<Role>& roles) {
  std::vector<Track> tracks;
  std::optional<double> metres_per_unit;
  for (const Role& role : roles) {
    std::vector<Series> values = numbers_of(table, role.columns);
    if (role.stream == Stream::kPosition) {
      metres_per_unit = stated_length_unit(table, role);
    } else if (role.stream == Stream::kAccel) {
      convert_acceleration(values);
    } else {
      values = {sum_of(values)};
      make_load_positive(values[0]);
    }
    tracks.push_back({role.foot, role.stream, std::move(values)});
  }
  convert_positions(tracks, metres_per_unit);
  return tracks;
}

void warn_of_empty_loads(const Table& table, Warnings& warnings) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (Label(table.label(column)).has({"force", "grf", "f"}) && !table.holds_numbers(column)) {
      warnings.push_back(
          fmt::format("{}: {} holds no numbers", table.file(), table.describe(column)));
    }
  }
}

InputError unrecognised(const Table& table) {
  constexpr std::size_t kNamesShown = 8;
  std::string names;
  for (std::size_t column = 0; column < std::min(table.width(), kNamesShown); ++column) {
    names += fmt::format("{}{}={}", column == 0 ? " (" : ", ", column + 1,
                         protocol::printable(table.label(column)));
  }
  names += table.width() > kNamesShown ? ", ...)" : ")";
  return table.error(
      fmt::format("cannot tell what its {} columns hold{}; say so with --columns, as in "
                  "--columns time=1,left.force=2,right.force=3",
                  table.width(), table.has_headings() ? names : ""));
}

}  // namespace

Recording read_sensor_table(const Table& table, const InputOptions& options, Warnings& warnings) {
  Roles roles = given_roles(table, options.columns);
  if (!roles.time) roles.time = find_time_column(table);
  const auto times = [&] { return row_times(table, roles.time, options.rate_hz, warnings); };

  std::vector<Role>& streams = roles.streams;
  if (streams.empty()) {
    warn_of_empty_loads(table, warnings);
    streams = recognise_insoles(table);
  }
  if (streams.empty()) streams = recognise_loads(table);
  if (streams.empty()) {
    if (std::vector<Plate> plates = recognise_plates(table); !plates.empty()) {
      Recording recording{times()};
      recording.tracks = feet_on_plates(std::move(plates), recording.times_s);
      if (recording.tracks.size() > 1) {
        warnings.push_back(table.file() +
                           ": no heading names a foot, so the sides are inferred, and swapped if "
                           "the axes are left-handed; --columns overrules that");
      }
      return recording;
    }
    streams = recognise_motion(table);
  }
  if (streams.empty()) streams = recognise_unnamed(table, roles.time, warnings);
  if (streams.empty()) throw unrecognised(table);
  return {times(), tracks_of(table, streams)};
}

}  // namespace footfall::sender

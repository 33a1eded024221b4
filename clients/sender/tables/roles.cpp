#include "sender/tables/roles.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "protocol/input_error.h"
#include "protocol/text.h"
#include "sender/tables/cells.h"

namespace footfall::sender {
namespace {

[[noreturn]] void refuse_roles(std::string_view part, const std::string& cause) {
  throw InputError("--columns: " + protocol::in_quotes(protocol::printable(part)) + " " + cause);
}

std::size_t parse_column(std::string_view text, const ColumnFinder& find_by_name) {
  if (const std::optional<double> number = protocol::parse_number(text)) {
    if (!(*number >= 1.0 && *number <= kMaxColumns) || *number != std::floor(*number)) {
      refuse_roles(text,
                   fmt::format("is not a column's number; they count from 1 to {}", kMaxColumns));
    }
    return static_cast<std::size_t>(*number) - 1;
  }
  const std::optional<std::size_t> column = find_by_name ? find_by_name(text) : std::nullopt;
  if (!column) refuse_roles(text, "is not the name of a column; a number from 1 will do instead");
  return *column;
}

std::vector<std::size_t> parse_columns(std::string_view text, const ColumnFinder& find_by_name) {
  // A name may itself hold a colon or a plus.
  if (find_by_name && text.find_first_of(":+") != std::string_view::npos) {
    if (const std::optional<std::size_t> column = find_by_name(text)) return {*column};
  }
  std::vector<std::size_t> columns;
  for (const std::string_view part : protocol::split(text, '+')) {
    const std::vector<std::string_view> ends = protocol::split(part, ':');
    const std::size_t first = parse_column(ends.front(), find_by_name);
    const std::size_t last = parse_column(ends.back(), find_by_name);
    if (ends.size() > 2 || last < first) refuse_roles(part, "is not a range such as 2:4");
    for (std::size_t column = first; column <= last; ++column) columns.push_back(column);
  }
  return columns;
}

Role parse_role_name(std::string_view name) {
  const std::vector<std::string_view> parts = protocol::split(name, '.');
  const auto* foot = std::find(kFootNames.begin(), kFootNames.end(), parts.front());
  const auto* stream = std::find(kStreamNames.begin(), kStreamNames.end(), parts.back());
  if (parts.size() != 2 || foot == kFootNames.end() || stream == kStreamNames.end()) {
    refuse_roles(name, "is not a role; expected time, or a foot (" + protocol::one_of(kFootNames) +
                           "), a dot and a stream (" + protocol::one_of(kStreamNames) + ")");
  }
  return {static_cast<Foot>(foot - kFootNames.begin()),
          static_cast<Stream>(stream - kStreamNames.begin())};
}

}  // namespace

Roles parse_roles(std::string_view text, const ColumnFinder& find_by_name) {
  Roles roles;
  for (const std::string_view item : protocol::split(text, ',')) {
    if (protocol::trimmed(item).empty()) continue;
    const std::size_t equals = item.find('=');
    if (equals == std::string_view::npos) refuse_roles(item, "is not ROLE=COLUMN, as in time=1");
    const std::string name = protocol::canonical_name(item.substr(0, equals));
    const std::string_view columns = protocol::trimmed(item.substr(equals + 1));
    if (name == "time") {
      roles.time = parse_column(columns, find_by_name);
      continue;
    }
    Role role = parse_role_name(name);
    role.columns = parse_columns(columns, find_by_name);
    if (is_vector(role.stream) && role.columns.size() != 3) {
      refuse_roles(item, "needs three columns, such as 2:4 or 2+4+6");
    }
    for (const Role& earlier : roles.streams) {
      if (earlier.foot == role.foot && earlier.stream == role.stream) {
        refuse_roles(name, "is given twice; 2+3 adds two columns up");
      }
    }
    roles.streams.push_back(std::move(role));
  }
  return roles;
}

}  // namespace footfall::sender

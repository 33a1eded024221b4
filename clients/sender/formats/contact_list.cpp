#include "sender/formats/contact_list.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "protocol/text.h"
#include "sender/tables/label.h"
#include "sender/tables/row_times.h"

namespace footfall::sender {
namespace {

struct Edge {
  double time_s;
  Foot foot;
  bool lands;

  friend bool operator==(const Edge&, const Edge&) = default;
};

bool names_lift(const Label& label) { return label.has({"off", "offset", "up", "tc", "to"}); }
bool names_landing(const Label& label) {
  return label.has({"on", "onset", "down", "ic", "hs", "strike", "contact"});
}

std::optional<std::size_t> column_of_words(const Table& table,
                                           std::initializer_list<std::string_view> names) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (Label(table.label(column)).has(names) && !table.holds_numbers(column)) return column;
  }
  return std::nullopt;
}

Series edge_times(const Table& table, std::size_t column, std::optional<double> rate_hz) {
  Series times = table.numbers(column);
  const std::optional<double> unit_s = seconds_per_unit(table, column);
  const bool whole =
      std::none_of(times.begin(), times.end(), [](double time) { return time > std::floor(time); });
  if (!unit_s && !rate_hz && whole) {
    throw table.error(table.describe(column) +
                      " seems to count samples; give their rate with --input-rate");
  }
  for (double& time : times) time *= unit_s.value_or(1.0 / rate_hz.value_or(1.0));
  return times;
}

std::vector<Edge> find_edges(const Table& table, std::size_t feet, std::optional<double> rate_hz) {
  const std::optional<std::size_t> events = column_of_words(table, {"event", "type"});
  std::vector<Edge> edges;
  for (std::size_t column = 0; column < table.width(); ++column) {
    const Label label(table.label(column));
    const bool timed = events ? label.has({"time"}) : names_landing(label) || names_lift(label);
    if (!timed || !table.holds_numbers(column)) continue;
    const Series times_s = edge_times(table, column, rate_hz);
    for (std::size_t row = 0; row < table.height(); ++row) {
      const Label kind = events ? Label(table.cell(row, *events)) : label;
      if (std::isnan(times_s[row]) || !(names_lift(kind) || names_landing(kind))) continue;
      edges.push_back({times_s[row], Label(table.cell(row, feet)).foot(), !names_lift(kind)});
    }
  }
  std::sort(edges.begin(), edges.end(), [](const Edge& a, const Edge& b) {
    return std::tie(a.time_s, a.foot, a.lands) < std::tie(b.time_s, b.foot, b.lands);
  });
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

}  // namespace

std::optional<std::vector<protocol::Cue>> read_contact_list(const Table& table,
                                                            std::optional<double> rate_hz) {
  const std::optional<std::size_t> feet = column_of_words(table, {"foot", "side"});
  if (!feet) return std::nullopt;
  const std::vector<Edge> edges = find_edges(table, *feet, rate_hz);
  if (edges.empty()) return std::nullopt;

  std::vector<protocol::Cue> cues;
  for (auto edge = edges.begin(); edge != edges.end(); ++edge) {
    const auto next = std::find_if(std::next(edge), edges.end(),
                                   [&](const Edge& later) { return later.foot == edge->foot; });
    // A landing whose lift is not listed is a whole step.
    const bool lifts_later = next != edges.end() && !next->lands;
    const char* const action = !edge->lands ? "up" : lifts_later ? "down" : "step";
    cues.push_back({edge->time_s - edges[0].time_s, {foot_address(edge->foot, action)}});
  }
  return cues;
}

}  // namespace footfall::sender

#include <algorithm>
#include <numeric>

#include "sender/statistics.h"
#include "sender/tables/quantities.h"
#include "sender/tables/recognise.h"

namespace footfall::sender {
namespace {

std::vector<std::size_t> run_of(std::size_t first, std::size_t count) {
  std::vector<std::size_t> columns(count);
  std::iota(columns.begin(), columns.end(), first);
  return columns;
}

/// PhysioNet's gaitpdb has no headings: the time, eight cells a foot from heel to toe, and then
/// each foot's total. That the totals add up is what gives it away.
std::vector<Role> recognise_gaitpdb(const Table& table) {
  constexpr std::size_t kCells = 8;
  if (table.width() != 1 + 2 * kCells + 2) return {};
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!table.holds_numbers(column)) return {};
  }
  std::vector<Role> roles;
  for (const Foot foot : kBothFeet) {
    const std::size_t first = 1 + kCells * index_of(foot);
    const std::size_t total = 1 + 2 * kCells + index_of(foot);
    const Series sums = sum_of(numbers_of(table, run_of(first, kCells)));
    if (correlation(sums, table.numbers(total)) < 0.999) return {};
    roles.push_back({foot, Stream::kHeel, run_of(first, 3)});
    roles.push_back({foot, Stream::kToe, run_of(first + 5, 3)});
    roles.push_back({foot, Stream::kForce, {total}});
  }
  return roles;
}

/// Moticon's OpenGo numbers 16 cells a foot: 1 to 4 lie under the heel, 9 to 16 under the forefoot.
std::vector<Role> recognise_moticon(const Table& table) {
  constexpr std::size_t kCells = 16;
  std::vector<Role> roles;
  for (const Foot foot : kBothFeet) {
    std::vector<std::size_t> cells;
    std::vector<std::size_t> total;
    for (const Quantity& each : quantities_of(table)) {
      if (each.label.foot() != foot || each.label.axis()) continue;
      if (each.label.has({"pressure"})) cells.push_back(each.columns[0]);
      if (each.label.has({"total"})) total = each.columns;
    }
    if (cells.size() != kCells) continue;
    // The labels differ only in their numbers, and a shorter number is a smaller one.
    std::sort(cells.begin(), cells.end(), [&](std::size_t a, std::size_t b) {
      return std::pair(table.label(a).size(), table.label(a)) <
             std::pair(table.label(b).size(), table.label(b));
    });
    roles.push_back({foot, Stream::kHeel, {cells.begin(), cells.begin() + 4}});
    roles.push_back({foot, Stream::kToe, {cells.begin() + 8, cells.end()}});
    roles.push_back({foot, Stream::kForce, total.empty() ? cells : total});
  }
  return roles;
}

}  // namespace

std::vector<Role> recognise_insoles(const Table& table) {
  std::vector<Role> roles = recognise_moticon(table);
  if (roles.empty()) roles = recognise_gaitpdb(table);
  return roles;
}

}  // namespace footfall::sender

#include "sender/tables/quantities.h"

#include <algorithm>

namespace footfall::sender {

std::vector<Quantity> quantities_of(const Table& table) {
  const auto axis_of = [&](std::size_t column) { return Label(table.label(column)).axis(); };
  std::vector<Quantity> quantities;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!table.holds_numbers(column)) continue;
    const Label label(table.label(column));
    // Old OpenSim files give both feet the same names, so an axis that repeats starts a new vector.
    const auto lacks_this_axis = [&](const Quantity& each) {
      return label.axis() && each.label.axis() &&
             each.label.without_axis() == label.without_axis() &&
             std::none_of(each.columns.begin(), each.columns.end(),
                          [&](std::size_t other) { return axis_of(other) == label.axis(); });
    };
    const auto vector = std::find_if(quantities.begin(), quantities.end(), lacks_this_axis);
    if (vector == quantities.end()) {
      quantities.push_back({label, {column}});
    } else {
      const auto later = [&](std::size_t other) { return axis_of(other) > label.axis(); };
      vector->columns.insert(std::find_if(vector->columns.begin(), vector->columns.end(), later),
                             column);
    }
  }
  return quantities;
}

std::vector<Series> numbers_of(const Table& table, const std::vector<std::size_t>& columns) {
  std::vector<Series> numbers;
  numbers.reserve(columns.size());
  for (const std::size_t column : columns) numbers.push_back(table.numbers(column));
  return numbers;
}

}  // namespace footfall::sender

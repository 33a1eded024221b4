#include "sender/tables/quantities.h"

#include <algorithm>
#include <map>

namespace footfall::sender {

std::vector<Quantity> quantities_of(const Table& table) {
  const auto axis_of = [&](std::size_t column) { return Label(table.label(column)).axis(); };
  std::vector<Quantity> quantities;
  // Old OpenSim files give both feet the same names, so the nth x goes with the nth y and z.
  struct Namesakes {
    std::vector<std::size_t> places;  ///< In `quantities`.
    std::array<std::size_t, 3> axes_seen{};
  };
  std::map<std::string, Namesakes> vectors;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!table.holds_numbers(column)) continue;
    const Label label(table.label(column));
    std::size_t place = quantities.size();
    if (const std::optional<std::size_t> axis = label.axis()) {
      Namesakes& namesakes = vectors[label.without_axis()];
      const std::size_t nth = namesakes.axes_seen[*axis]++;
      if (nth == namesakes.places.size()) namesakes.places.push_back(place);
      place = namesakes.places[nth];
    }
    if (place == quantities.size()) quantities.push_back({label});
    std::vector<std::size_t>& columns = quantities[place].columns;
    const auto later = [&](std::size_t other) { return axis_of(other) > label.axis(); };
    columns.insert(std::find_if(columns.begin(), columns.end(), later), column);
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

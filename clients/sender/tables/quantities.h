#pragma once

#include <vector>

#include "sender/tables/label.h"
#include "sender/tables/table.h"

namespace footfall::sender {

/// What a table's headings name: one column, or the axes of a vector.
struct Quantity {
  Label label;
  std::vector<std::size_t> columns;  ///< x, y and z, where there are three.

  [[nodiscard]] bool is_vector() const { return columns.size() == 3; }
};

/// In the order of their first columns. Empty columns are left out.
[[nodiscard]] std::vector<Quantity> quantities_of(const Table& table);

[[nodiscard]] std::vector<Series> numbers_of(const Table& table,
                                             const std::vector<std::size_t>& columns);

}  // namespace footfall::sender

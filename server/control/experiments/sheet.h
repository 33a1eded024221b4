#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace footfall::control {

using Row = std::vector<std::string>;

/// A table of results.
struct Sheet {
  Row header;
  std::vector<Row> rows;

  /// Also as a spreadsheet saves it again: in any encoding, with semicolons or tabs, a title or
  /// empty rows. Throws InputError.
  [[nodiscard]] static Sheet read(const std::filesystem::path& file);

  /// RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe before it.
  [[nodiscard]] std::string csv() const;

  /// Past the last for one that is not there.
  [[nodiscard]] std::size_t column(std::string_view name) const;
  /// Empty for a column that is not there.
  [[nodiscard]] const std::string& cell(const Row& row, std::string_view name) const;
};

}  // namespace footfall::control

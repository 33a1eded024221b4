#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "protocol/input_error.h"
#include "sender/recording.h"

namespace footfall::sender {

inline constexpr std::size_t kMaxTableRows = 20'000'000;
/// Counted as if every row were as long as the longest.
inline constexpr std::size_t kMaxTableCells = 250'000'000;

/// Text in rows and columns, as people save it: any separator and decimal mark, and any titles,
/// names and units above the numbers. Columns count from 0.
class Table {
 public:
  /// `text` is decoded already, and must outlive the table. Throws InputError.
  Table(std::string_view text, std::string file, Warnings& warnings);

  [[nodiscard]] std::size_t width() const { return headings_.size(); }
  [[nodiscard]] std::size_t height() const { return rows_.size(); }
  [[nodiscard]] bool has_headings() const;

  /// What stands above a column, from the top down.
  [[nodiscard]] const std::vector<std::string_view>& headings(std::size_t column) const {
    return headings_[column];
  }
  /// The same in one string.
  [[nodiscard]] std::string label(std::size_t column) const;
  /// For messages: `column 3 ("Fz")`.
  [[nodiscard]] std::string describe(std::size_t column) const;
  /// The lines above the numbers.
  [[nodiscard]] const std::vector<std::string_view>& preamble() const { return preamble_; }

  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const;
  /// Throws InputError for a cell that is not a number, and for a column that has none.
  [[nodiscard]] Series numbers(std::size_t column) const;
  [[nodiscard]] bool holds_numbers(std::size_t column) const;

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] InputError error(const std::string& cause) const { return {file_, 0, cause}; }
  [[nodiscard]] InputError error(std::size_t row, const std::string& cause) const {
    return {file_, rows_[row].line, cause};
  }

  struct Row {
    std::vector<std::string_view> cells;
    std::string_view text;
    int line = 0;
  };

 private:
  void take_headings(const std::vector<Row>& above);
  void find_decimal_mark();

  std::string file_;
  std::vector<std::string_view> preamble_;
  std::vector<std::vector<std::string_view>> headings_;
  std::vector<Row> rows_;
  char decimal_mark_ = '.';
};

}  // namespace footfall::sender

#include "sender/tables/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "protocol/text.h"
#include "sender/tables/cells.h"
#include "sender/tables/label.h"

namespace footfall::sender {
namespace {

using Row = Table::Row;

std::size_t count_filled(const Row& row) {
  return row.cells.size() - std::count_if(row.cells.begin(), row.cells.end(), is_missing);
}

/// A spreadsheet's errors, such as #DIV/0!, begin in the same way.
bool is_comment(const Row& row) {
  return row.text.starts_with('#') && !row.cells[0].ends_with('!') && row.cells[0] != "#N/A";
}

/// A row of data may hold words too, such as the name of a foot, but a title begins with one.
bool is_data(const Row& row) {
  if (is_comment(row)) return false;
  if (!is_number(row.cells[0]) && Label(row.cells[0]).has({"total", "sum", "mean", "average"})) {
    return false;
  }
  const std::size_t filled = count_filled(row);
  if (filled > 1 && is_number(row.cells[0])) return true;
  const auto first = std::find_if(row.cells.begin(), row.cells.end(), is_number);
  return first != row.cells.end() &&
         (filled > 1 || std::none_of(row.cells.begin(), first, std::not_fn(is_missing)));
}

std::vector<Row> split_rows(const std::vector<std::string_view>& lines, char separator,
                            const std::string& file) {
  std::vector<Row> rows;
  std::size_t widest = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    Row row{split_cells(lines[index], separator), lines[index], static_cast<int>(index + 1)};
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    row.cells.shrink_to_fit();
    widest = std::max(widest, row.cells.size());
    if (widest > kMaxColumns) {
      throw InputError(file, row.line,
                       fmt::format("has over the limit of {} columns", kMaxColumns));
    }
    if (widest * lines.size() > kMaxTableCells) {
      throw InputError(file, 0, fmt::format("has over the limit of {} cells", kMaxTableCells));
    }
    if (separator == ' ' && row.cells.size() > 1 && row.cells[0] == "#") {
      row.cells.erase(row.cells.begin());
    }
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

/// Titles hold numbers too (a rate, a date), but then a row of names follows them. So the data
/// start after the last row of names, unless that one stands between rows of one shape.
std::size_t find_first_data(const std::vector<Row>& rows) {
  constexpr std::size_t kLongestTitle = 40;
  std::size_t first = std::find_if(rows.begin(), rows.end(), is_data) - rows.begin();
  for (std::size_t names = first + 1; names < std::min(rows.size(), first + kLongestTitle);
       ++names) {
    if (is_data(rows[names])) continue;
    const auto after = std::find_if(rows.begin() + names, rows.end(), is_data);
    if (after == rows.end()) break;
    const Row& before = rows[names - 1];
    const bool same_shape = before.cells.size() == after->cells.size() &&
                            is_number(before.cells[0]) == is_number(after->cells[0]);
    names = after - rows.begin();
    if (!same_shape) first = names;
  }
  return first;
}

}  // namespace

Table::Table(std::string_view text, std::string file, Warnings& warnings) : file_(std::move(file)) {
  if (std::cmp_greater(std::count(text.begin(), text.end(), '\n'), kMaxTableRows)) {
    throw error(fmt::format("has over the limit of {} rows", kMaxTableRows));
  }
  const std::vector<std::string_view> lines = protocol::split(text, '\n');
  const char separator = find_separator(lines);
  std::vector<Row> rows = split_rows(lines, separator, file_);
  const std::size_t first = find_first_data(rows);
  if (first == rows.size()) throw error("holds no rows of numbers, and is not a score");

  std::size_t width = 0;
  int passed_over = 0;
  for (std::size_t index = first; index < rows.size(); ++index) {
    Row& row = rows[index];
    if (is_data(row)) {
      width = std::max(width, row.cells.size());
      rows_.push_back(std::move(row));
    } else if (!is_comment(row) && count_filled(row) > 0 && passed_over++ == 0) {
      warnings.push_back(fmt::format("{}:{}: passing over rows with no numbers, such as {}", file_,
                                     row.line, protocol::in_quotes(protocol::printable(row.text))));
    }
  }
  rows.resize(first);
  for (Row& row : rows) {
    preamble_.push_back(row.text);
    if (separator != ' ' || row.cells.size() <= width) continue;
    std::vector<std::string_view> phrases = join_phrases(row.cells, width);
    row.cells = phrases.empty() ? std::vector{row.text} : std::move(phrases);
  }
  headings_.resize(width);
  take_headings(rows);
  find_decimal_mark();
}

void Table::take_headings(const std::vector<Row>& above) {
  constexpr std::size_t kMostHeadingRows = 4;
  constexpr std::size_t kLongestHeading = 200;
  const auto heads_columns = [&](const Row& row) {
    const bool wide = count_filled(row) > 1 && 3 * row.cells.size() >= width();
    return (wide || width() == 1) && !is_data(row);
  };
  // A comment may stand between the names and the numbers.
  auto top = std::find_if(above.rbegin(), above.rend(), heads_columns);
  for (std::size_t taken = 0; top != above.rend() && taken < kMostHeadingRows; ++top, ++taken) {
    if (!heads_columns(*top)) break;
    if (taken == 0) headings_.resize(std::max(width(), top->cells.size()));
    std::string_view spanning;
    for (std::size_t column = 0; column < width(); ++column) {
      std::string_view cell = column < top->cells.size() ? top->cells[column] : "";
      if (cell.starts_with('#')) cell = protocol::trimmed(cell.substr(1));
      // A marker's name stands over the first of its three axes only.
      std::vector<std::string_view>& below = headings_[column];
      const bool later_axis = !below.empty() && below[0].find_first_of("yzYZ") <= 1;
      spanning = cell.empty() && later_axis ? spanning : cell;
      if (!spanning.empty()) below.insert(below.begin(), spanning.substr(0, kLongestHeading));
    }
  }
}

void Table::find_decimal_mark() {
  constexpr std::size_t kRowsTried = 200;
  int commas_ahead = 0;
  for (std::size_t row = 0; row < height(); row += height() / kRowsTried + 1) {
    for (const std::string_view each : rows_[row].cells) {
      const std::size_t at = each.find_last_of(".,");
      if (at == std::string_view::npos || !is_number(each)) continue;
      // A cell that could be read both ways counts for little.
      const std::optional<char> mark = decimal_mark_of(each);
      commas_ahead += (mark.value_or(each[at]) == ',' ? 1 : -1) * (mark ? 1000 : 1);
    }
  }
  decimal_mark_ = commas_ahead > 0 ? ',' : '.';
}

bool Table::has_headings() const {
  return std::any_of(headings_.begin(), headings_.end(),
                     [](const auto& above) { return !above.empty(); });
}

std::string Table::label(std::size_t column) const {
  std::string label;
  for (const std::string_view heading : headings_[column]) {
    label.append(label.empty() ? "" : " ").append(heading);
  }
  return label;
}

std::string Table::describe(std::size_t column) const {
  const std::string name = protocol::printable(label(column));
  return fmt::format("column {}{}", column + 1, name.empty() ? "" : " (\"" + name + "\")");
}

std::string_view Table::cell(std::size_t row, std::size_t column) const {
  return column < rows_[row].cells.size() ? rows_[row].cells[column] : "";
}

bool Table::holds_numbers(std::size_t column) const {
  for (std::size_t row = 0; row < height(); ++row) {
    if (is_number(cell(row, column))) return true;
  }
  return false;
}

Series Table::numbers(std::size_t column) const {
  Series values(height(), std::nan(""));
  for (std::size_t row = 0; row < height(); ++row) {
    const std::string_view text = cell(row, column);
    if (const std::optional<double> value = parse_cell(text, decimal_mark_)) {
      values[row] = *value;
    } else if (!is_missing(text)) {
      throw error(row, fmt::format("{} holds {}, which is not a number", describe(column),
                                   protocol::in_quotes(protocol::printable(text))));
    }
  }
  if (!holds_numbers(column)) throw error(describe(column) + " is empty");
  return values;
}

}  // namespace footfall::sender

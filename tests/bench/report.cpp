#include "report.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "analysis/series.h"
#include "block_timing.h"

namespace footfall::bench {
namespace {

std::multimap<Topic, Table>& declared_tables() {
  static std::multimap<Topic, Table> tables;
  return tables;
}

std::string fill(const Cell& cell, const Figures& figures) {
  try {
    return cell(figures);
  } catch (const std::out_of_range&) {
    return "";
  }
}

/// A heading, and a cell for each row.
using Cells = std::vector<std::string>;

bool is_blank(const Cells& cells) {
  return std::all_of(cells.begin() + 1, cells.end(), [](const auto& cell) { return cell.empty(); });
}

std::vector<Cells> cells_of(const Table& table, const std::vector<Column>& columns) {
  std::vector<Cells> grid{{"Work"}, {"Target"}};
  for (const Column& column : columns) grid.push_back({column.heading});
  for (const Row& row : table.rows) {
    if (fill(row.measured, columns.front().figures).empty()) continue;
    grid[0].push_back(row.work);
    grid[1].push_back(row.target);
    for (std::size_t index = 0; index < columns.size(); ++index) {
      grid[2 + index].push_back(fill(row.measured, columns[index].figures));
    }
  }
  std::erase_if(grid, is_blank);
  return grid;
}

std::string markdown_of(const Table& table, const std::vector<Column>& columns) {
  const std::vector<Cells> grid = cells_of(table, columns);
  if (grid.empty()) return "";
  std::string text = fmt::format("\n### {}\n\n{}\n\n", table.title, table.method);
  for (std::size_t line = 0; line < grid.front().size(); ++line) {
    for (const Cells& cells : grid) text += cells[line].empty() ? "| " : "| " + cells[line] + " ";
    text += "|\n";
    if (line > 0) continue;
    for (std::size_t column = 0; column < grid.size(); ++column) text += "|---";
    text += "|\n";
  }
  return text;
}

std::string microseconds(double time_s) {
  return fmt::format("{:.{}f} µs", 1e6 * time_s, time_s < 1e-5 ? 2 : 1);
}

}  // namespace

void Figures::add(const std::string& benchmark, const std::string& counter, double value) {
  values_[benchmark][counter].push_back(value);
}

double Figures::of(const std::string& benchmark, const std::string& counter) const {
  const std::vector<double>& values = values_.at(benchmark).at(counter);
  return analysis::median({values.begin(), values.end()});
}

std::vector<std::string> Figures::benchmarks() const {
  std::vector<std::string> names;
  names.reserve(values_.size());
  for (const auto& [name, counters] : values_) names.push_back(name);
  return names;
}

bool declare(Table table) {
  const Topic topic = table.topic;
  declared_tables().emplace(topic, std::move(table));
  return true;
}

std::string markdown(const std::vector<Column>& columns) {
  std::string text;
  for (const auto& [topic, table] : declared_tables()) text += markdown_of(table, columns);
  return text;
}

Cell block_time(const std::string& benchmark) {
  return [=](const Figures& figures) { return microseconds(figures.of(benchmark)); };
}

Cell beside(const std::string& benchmark, const std::string& peer) {
  return [=](const Figures& figures) {
    return fmt::format("{:.1f}× ({})", figures.of(peer) / figures.of(benchmark),
                       microseconds(figures.of(benchmark)));
  };
}

Cell core_share(const std::string& benchmark) {
  return [=](const Figures& figures) {
    return fmt::format("{:.1f}%", 100.0 * figures.of(benchmark) / kTiming.block_s());
  };
}

}  // namespace footfall::bench

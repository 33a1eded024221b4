#include "control/experiments/sheet.h"

#include <algorithm>

#include "protocol/input_error.h"
#include "protocol/text.h"
#include "protocol/text_file.h"

namespace footfall::control {
namespace {

constexpr std::string_view kFormulaStarts = "=+-@\t\r'";

std::string as_cell(std::string text) {
  if (text.find_first_of(kFormulaStarts) == 0 && !protocol::parse_number(text)) text.insert(0, "'");
  if (text.find_first_of(",;\t\"\n\r") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string from_cell(std::string_view cell) {
  cell = protocol::trimmed(cell);
  if (cell.starts_with('\'') && cell.find_first_of(kFormulaStarts, 1) == 1) cell.remove_prefix(1);
  return std::string(cell);
}

std::vector<Row> parse_rows(std::string_view text, char separator) {
  std::vector<Row> rows(1);
  std::string cell;
  bool in_quotes = false;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char letter = at < text.size() ? text[at] : '\n';
    if (letter == '"' && (in_quotes || protocol::trimmed(cell).empty())) {
      const bool doubled = in_quotes && text.substr(at + 1).starts_with('"');
      if (doubled) cell += text[++at];
      in_quotes = doubled || !in_quotes;
    } else if (!in_quotes && (letter == separator || letter == '\n')) {
      rows.back().push_back(from_cell(cell));
      cell.clear();
      if (letter == '\n') rows.emplace_back();
    } else {
      cell += letter;
    }
  }
  std::erase_if(rows, [](const Row& row) {
    return std::all_of(row.begin(), row.end(),
                       [](const std::string& held) { return held.empty(); });
  });
  return rows;
}

}  // namespace

Sheet Sheet::read(const std::filesystem::path& file) {
  const std::string text = protocol::read_text(file);
  for (const char separator : {',', ';', '\t', '|'}) {
    const std::vector<Row> rows = parse_rows(text, separator);
    for (auto row = rows.begin(); row != rows.end(); ++row) {
      Sheet sheet{*row};
      for (std::string& name : sheet.header) name = protocol::canonical_name(name);
      const auto has = [&](std::string_view name) { return sheet.column(name) < row->size(); };
      if (!has("trial") || !has("question") || !has("answer")) continue;
      // A title or a note has no trial's number.
      std::copy_if(row + 1, rows.end(), std::back_inserter(sheet.rows), [&](const Row& held) {
        return protocol::parse_number(sheet.cell(held, "trial"));
      });
      for (const Row& held : sheet.rows) {
        if (protocol::parse_number(sheet.cell(held, "version")).value_or(1.0) > 1.0) {
          throw InputError(file, 0, "these results need a newer Footfall");
        }
      }
      return sheet;
    }
  }
  throw InputError(file, 0, "has no header with the columns trial, question and answer");
}

std::string Sheet::csv() const {
  std::string text;
  const auto add = [&](const Row& row) {
    for (std::size_t index = 0; index < row.size(); ++index) {
      text += (index > 0 ? "," : "") + as_cell(row[index]);
    }
    text += '\n';
  };
  add(header);
  std::for_each(rows.begin(), rows.end(), add);
  return text;
}

std::size_t Sheet::column(std::string_view name) const {
  return std::find(header.begin(), header.end(), name) - header.begin();
}

const std::string& Sheet::cell(const Row& row, std::string_view name) const {
  static const std::string nothing;
  const std::size_t index = column(name);
  return index < std::min(header.size(), row.size()) ? row[index] : nothing;
}

}  // namespace footfall::control

#include "control/experiments/summary.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "config/experiment.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using Values = std::map<std::string, std::vector<double>>;

/// All that was answered to one question.
struct Pool {
  Confusion confusion;
  Values by_condition;
  std::map<std::string, Values> by_factor;
  double scale = 0.0;
};

std::vector<std::string> factors_of(const Sheet& sheet) {
  std::vector<std::string> factors;
  for (const std::string& name : sheet.header) {
    const bool is_ours = std::count(config::kColumnsBeforeFactors.begin(),
                                    config::kColumnsBeforeFactors.end(), name) +
                             std::count(config::kColumnsAfterFactors.begin(),
                                        config::kColumnsAfterFactors.end(), name) >
                         0;
    // A column that someone has added at the end is a note, not a factor.
    const auto is_ahead = [&](std::string_view other) {
      return sheet.column(other) < sheet.column("question");
    };
    if (!is_ours && !name.empty() && is_ahead(name) == is_ahead("trial")) factors.push_back(name);
  }
  return factors;
}

void pool_row(const Sheet& sheet, const std::vector<std::string>& factors, const Row& row,
              Pool& pool) {
  const auto name_in = [&](std::string_view column) {
    return protocol::canonical_name(sheet.cell(row, column));
  };
  const std::optional<double> scale = protocol::parse_number(sheet.cell(row, "scale"));
  std::optional<double> value = protocol::parse_number(sheet.cell(row, "answer"));
  std::string condition;
  for (const std::string& factor : factors) {
    condition += (condition.empty() ? "" : ", ") + name_in(factor);
  }

  if (scale) {
    pool.scale = *scale;
  } else {
    // With no right answer, the matrix shows what was chosen in each condition.
    const std::string expected = name_in("expected");
    ++pool.confusion.counts[{expected.empty() ? condition : expected, name_in("answer")}];
    value = expected.empty() ? std::nullopt
                             : std::optional(expected == name_in("answer") ? 100.0 : 0.0);
  }
  if (!value) return;
  pool.by_condition[condition].push_back(*value);
  for (const std::string& factor : factors) {
    pool.by_factor[factor][name_in(factor)].push_back(*value);
  }
}

Breakdown break_down(const std::string& title, const Values& groups, double scale) {
  Breakdown breakdown{title, scale == 0.0, scale == 0.0 ? 100.0 : scale};
  for (const auto& [label, values] : groups) {
    const double mean = std::reduce(values.begin(), values.end()) / values.size();
    double squares = 0.0;
    for (const double value : values) squares += (value - mean) * (value - mean);
    breakdown.means.push_back({label, static_cast<int>(values.size()), mean,
                               std::sqrt(squares / std::max<std::size_t>(values.size() - 1, 1))});
  }
  return breakdown;
}

Confusion with_axes(Confusion confusion, const std::string& title) {
  std::set<std::string> truths;
  std::set<std::string> answers;
  for (const auto& [pair, count] : confusion.counts) {
    truths.insert(pair.first);
    answers.insert(pair.second);
  }
  confusion.title = title;
  confusion.truths.assign(truths.begin(), truths.end());
  const bool share_names = std::any_of(truths.begin(), truths.end(), [&](const std::string& truth) {
    return answers.contains(truth);
  });
  if (share_names) confusion.answers = confusion.truths;
  std::copy_if(answers.begin(), answers.end(), std::back_inserter(confusion.answers),
               [&](const std::string& answer) { return !truths.contains(answer); });
  return confusion;
}

}  // namespace

int Confusion::count(const std::string& truth, const std::string& answer) const {
  const auto found = counts.find({truth, answer});
  return found == counts.end() ? 0 : found->second;
}

int Confusion::total(const std::string& truth) const {
  int sum = 0;
  for (const std::string& answer : answers) sum += count(truth, answer);
  return sum;
}

Summary summarise(const std::vector<Sheet>& sheets) {
  Summary summary;
  std::map<std::string, Pool> pools;
  for (const Sheet& sheet : sheets) {
    const std::vector<std::string> factors = factors_of(sheet);
    for (const Row& row : sheet.rows) {
      const std::string participant = protocol::canonical_name(sheet.cell(row, "participant"));
      if (!participant.empty()) summary.participants.insert(participant);
      if (sheet.cell(row, "answer").empty()) continue;
      ++summary.answer_count;
      pool_row(sheet, factors, row,
               pools[fmt::format("{}: {}", protocol::canonical_name(sheet.cell(row, "experiment")),
                                 protocol::canonical_name(sheet.cell(row, "question")))]);
    }
  }
  for (const auto& [title, pool] : pools) {
    if (!pool.confusion.counts.empty()) {
      summary.confusions.push_back(with_axes(pool.confusion, title));
    }
    if (pool.by_condition.empty()) continue;
    summary.breakdowns.push_back(
        break_down(title + ", by condition", pool.by_condition, pool.scale));
    for (const auto& [factor, values] : pool.by_factor) {
      if (pool.by_factor.size() == 1) break;
      summary.breakdowns.push_back(
          break_down(fmt::format("{}, by {} alone", title, factor), values, pool.scale));
    }
  }
  return summary;
}

}  // namespace footfall::control

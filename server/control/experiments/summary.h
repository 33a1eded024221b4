#pragma once

#include <map>
#include <set>

#include "control/experiments/sheet.h"

namespace footfall::control {

/// How often each answer was given to each right answer.
struct Confusion {
  std::string title;
  std::vector<std::string> truths;
  std::vector<std::string> answers;  ///< The truths first, in their order, so hits are diagonal.
  std::map<std::pair<std::string, std::string>, int> counts;

  [[nodiscard]] int count(const std::string& truth, const std::string& answer) const;
  [[nodiscard]] int total(const std::string& truth) const;
};

/// A question's mean in each condition: a rating, or the percentage of right answers.
struct Breakdown {
  struct Mean {
    std::string label;
    int count = 0;
    double mean = 0.0;
    double deviation = 0.0;
  };

  std::string title;
  bool is_rate = false;
  double top = 0.0;  ///< Of the scale.
  std::vector<Mean> means;
};

struct Summary {
  std::set<std::string> participants;
  int answer_count = 0;
  std::vector<Confusion> confusions;
  std::vector<Breakdown> breakdowns;
};

/// Pools the sheets, keeping different experiments apart.
[[nodiscard]] Summary summarise(const std::vector<Sheet>& sheets);

[[nodiscard]] std::string summary_text(const Summary& summary);
[[nodiscard]] std::string summary_svg(const Summary& summary);

}  // namespace footfall::control

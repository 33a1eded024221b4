#pragma once

#include "config/library.h"
#include "protocol/message.h"

namespace footfall::config {

/// The columns of an experiment's results. Its factors go in after the trial's number.
inline constexpr std::array<std::string_view, 5> kColumnsBeforeFactors{
    "version", "experiment", "participant", "run", "trial"};
inline constexpr std::array<std::string_view, 13> kColumnsAfterFactors{
    "question",   "scale",  "answer",      "expected",         "correct",
    "response_s", "walk_s", "steps",       "steps_per_minute", "stance_s",
    "asymmetry",  "score",  "score_time_s"};

inline constexpr std::string_view kDontKnow = "I don't know";

struct Question {
  std::string name;
  std::string text;
  std::vector<std::string> choices;  ///< Empty for a rating.
  /// A factor, or the address of a parameter, whose value is the right choice. Empty for none.
  std::string correct;
  int scale = 0;  ///< Of a rating, from 1.
  std::string low;
  std::string high;
};

/// One level of each factor.
struct Condition {
  std::vector<std::string> levels;
  std::vector<protocol::Message> start;
};

struct Experiment {
  enum class Order { kShuffled, kCounterbalanced, kFixed };

  std::string instructions;
  std::vector<std::string> factors;
  std::vector<Condition> conditions;  ///< Every combination; the last factor changes fastest.
  std::vector<protocol::Message> end;
  std::vector<Question> questions;
  int repetitions = 1;
  float trial_s = 0.0F;  ///< 0 leaves it to the participant.
  Order order = Order::kShuffled;
};

/// Every condition's messages are checked, and so are the names in them. Throws InputError.
[[nodiscard]] Experiment read_experiment(const Asset& asset, const Library& library);

}  // namespace footfall::config

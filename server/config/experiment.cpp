#include "config/experiment.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "protocol/check.h"
#include "protocol/input_error.h"
#include "protocol/score_words.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

using protocol::Address;

constexpr std::size_t kMostConditions = 4096;

struct Factor {
  Table table;
  std::vector<std::string> levels;
};

/// Checks the messages of an experiment.
class Prompter {
 public:
  explicit Prompter(const Library& library) : library_(library) {}

  /// Appends the key's messages, with each `{factor}` replaced by its level.
  void add(const Table& table, std::string_view key, const std::vector<std::string>& factors,
           const std::vector<std::string>& levels, std::vector<protocol::Message>& out) {
    for (std::string line : table.texts(key)) {
      for (std::size_t factor = 0; factor < levels.size(); ++factor) {
        const std::string slot = "{" + factors[factor] + "}";
        for (auto at = line.find(slot); at != std::string::npos;
             at = line.find(slot, at + levels[factor].size())) {
          line.replace(at, slot.size(), levels[factor]);
        }
      }
      try {
        out.push_back(protocol::parse_score_message(line));
        if (checked_.insert(line).second) check(out.back());
      } catch (const InputError& error) {
        table.fail(key, fmt::format("has {}: {}", protocol::in_quotes(protocol::printable(line)),
                                    error.what()));
      }
    }
  }

 private:
  void check(const protocol::Message& message) const {
    const auto checked = protocol::check(message);
    if (const auto* refusal = std::get_if<protocol::Refusal>(&checked)) {
      throw InputError(refusal->reason);
    }
    const auto& request = std::get<protocol::Request>(checked);
    if (protocol::row_of(request.address).role >= protocol::Role::kService || request.is_query()) {
      throw InputError("it would change nothing");
    }
    for (const auto& [address, kind] : {std::pair{Address::kSurface, Kind::kSurface},
                                        {Address::kShoe, Kind::kShoe},
                                        {Address::kScene, Kind::kSoundscape},
                                        {Address::kRoom, Kind::kRoom},
                                        {Address::kSourceSound, Kind::kSound}}) {
      if (request.address != address) continue;
      const std::string& name = request.words[0];
      const bool is_special = (name == "none" && kind != Kind::kSurface && kind != Kind::kShoe) ||
                              (name.ends_with("coherent") && kind == Kind::kSoundscape);
      if (!is_special) static_cast<void>(library_.find(kind, name));
    }
  }

  const Library& library_;
  std::set<std::string> checked_;
};

std::vector<std::string> distinct_words(const Table& table, std::string_view key) {
  std::vector<std::string> words = table.words(key);
  std::set<std::string> seen;
  for (const std::string& word : words) {
    if (!seen.insert(protocol::canonical_name(word)).second) {
      table.fail(key, fmt::format("has {} twice", protocol::printable(word)));
    }
  }
  return words;
}

std::vector<Factor> read_factors(const Table& root, Experiment& experiment) {
  std::vector<Factor> factors;
  experiment.conditions.resize(1);
  for (const Table& table : root.named_tables("factor", 16)) {
    const auto is_column = [&](std::string_view column) { return column == table.name(); };
    if (std::any_of(kColumnsBeforeFactors.begin(), kColumnsBeforeFactors.end(), is_column) ||
        std::any_of(kColumnsAfterFactors.begin(), kColumnsAfterFactors.end(), is_column)) {
      table.fail(table.name(), "is a column of the results already; give the factor another name");
    }
    factors.push_back({table, distinct_words(table, "levels")});
    if (factors.back().levels.empty()) table.fail("levels", "is missing");
    experiment.factors.push_back(table.name());

    std::vector<Condition> crossed;
    for (const Condition& condition : experiment.conditions) {
      for (const std::string& level : factors.back().levels) {
        crossed.emplace_back(condition).levels.push_back(level);
      }
      if (crossed.size() > kMostConditions) {
        table.fail("levels", fmt::format("make over {} conditions", kMostConditions));
      }
    }
    experiment.conditions = std::move(crossed);
  }
  return factors;
}

Question read_question(const Table& table, const std::vector<std::string>& factors) {
  Question question{table.name(), table.text("text")};
  if (!table.has("choices")) {
    question.scale = table.whole("scale", {2, 11}, 7);
    question.low = table.text("low", "");
    question.high = table.text("high", "");
    return question;
  }
  question.choices = distinct_words(table, "choices");
  if (question.choices.size() < 2) table.fail("choices", "needs at least two");
  if (table.flag("dont_know", true)) question.choices.emplace_back(kDontKnow);
  question.correct = protocol::canonical_name(table.text("correct", ""));
  const auto checked = protocol::check({question.correct, {}});
  const auto* query = std::get_if<protocol::Request>(&checked);
  if (!question.correct.empty() && (query == nullptr || !query->is_query()) &&
      std::count(factors.begin(), factors.end(), question.correct) == 0) {
    table.fail("correct", "must be a factor, or the address of a parameter");
  }
  return question;
}

}  // namespace

Experiment read_experiment(const Asset& asset, const Library& library) {
  return read_asset(asset, [&](const Table& root) {
    constexpr std::array<std::string_view, 3> kOrders{"shuffled", "counterbalanced", "fixed"};
    Experiment experiment{root.text("instructions", "")};
    experiment.repetitions = root.whole("repetitions", {1, 1000}, 1);
    experiment.trial_s = root.number("trial_s", {0, 86400}, 0.0F);
    experiment.order = root.choice<Experiment::Order>("order", kOrders, experiment.order);

    Prompter prompter(library);
    const std::vector<Factor> factors = read_factors(root, experiment);
    for (Condition& condition : experiment.conditions) {
      prompter.add(root, "start", experiment.factors, condition.levels, condition.start);
      for (std::size_t factor = 0; factor < factors.size(); ++factor) {
        prompter.add(factors[factor].table.table("messages"), condition.levels[factor],
                     experiment.factors, condition.levels, condition.start);
      }
    }
    prompter.add(root, "end", {}, {}, experiment.end);
    for (const Table& table : root.named_tables("question", 256)) {
      experiment.questions.push_back(read_question(table, experiment.factors));
    }
    return experiment;
  });
}

}  // namespace footfall::config

#include "control/experiments/trial_order.h"

#include <algorithm>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

/// The last run of digits, less one, modulo `rows`.
int row_for(const std::string& participant, int rows) {
  constexpr std::string_view kDigits = "0123456789";
  const std::size_t last = participant.find_last_of(kDigits);
  if (last == std::string::npos) {
    throw InputError("a counterbalanced order needs a number in the participant's id, such as P07");
  }
  int number = 0;
  for (std::size_t at = participant.find_last_not_of(kDigits, last) + 1; at <= last; ++at) {
    number = (10 * number + participant[at] - '0') % rows;
  }
  return (number + rows - 1) % rows;
}

/// An odd number of conditions needs each row backwards as well.
int williams_rows(int conditions) { return conditions % 2 == 0 ? conditions : 2 * conditions; }

int williams(int conditions, int row, int place) {
  if (row >= conditions) place = conditions - 1 - place;
  const int in_first_row = place % 2 == 1 ? (place + 1) / 2 : conditions - place / 2;
  return (in_first_row + row) % conditions;
}

}  // namespace

std::vector<int> trial_order(const config::Experiment& experiment, const std::string& participant) {
  using enum config::Experiment::Order;
  const auto conditions = static_cast<int>(experiment.conditions.size());
  const int rows = williams_rows(conditions);
  const int first_row = experiment.order == kCounterbalanced ? row_for(participant, rows) : 0;

  std::vector<int> order(conditions * experiment.repetitions);
  for (int trial = 0; trial < std::ssize(order); ++trial) {
    const int row = (first_row + trial / conditions) % rows;
    order[trial] = experiment.order == kCounterbalanced
                       ? williams(conditions, row, trial % conditions)
                       : trial % conditions;
  }
  if (experiment.order != kShuffled) return order;

  // Fisher and Yates, with our own generator: the standard one differs between libraries.
  dsp::Random random(dsp::Seed{}.child(protocol::canonical_name(participant)));
  for (auto count = static_cast<int>(order.size()); count > 1; --count) {
    std::swap(order[count - 1], order[random.index(count)]);
  }
  return order;
}

}  // namespace footfall::control

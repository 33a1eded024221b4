#pragma once

#include <functional>

#include "config/document.h"
#include "dsp/block.h"

namespace footfall::test {

/// Calls `check` with `count` seeded generators, and stops at the first failure. The environment's
/// FOOTFALL_SEEDS multiplies the count, for a longer search.
void for_seeds(std::string_view name, int count, const std::function<void(dsp::Random&)>& check);

/// Often at either end, and even on a logarithmic axis where the range spans decades.
double draw_within(dsp::Random& random, config::Limits limits);

/// Any rate and block that the engine takes.
dsp::Timing draw_timing(dsp::Random& random);

template <typename Item, std::size_t kCount>
const Item& draw_one_of(dsp::Random& random, const Item (&items)[kCount]) {
  return items[random.index(kCount)];
}

/// A `filters` line of up to four sections.
std::string draw_filters(dsp::Random& random);

struct DrawnRecipe {
  std::string toml;
  /// All that its gains and resonant filters ask for. A model itself should add little to this.
  double stated_gain_db = 0.0;
};

/// The skeleton with its numbers drawn afresh. The keys and their ranges are those that `read` asks
/// for, so a new key is drawn without being named here.
DrawnRecipe draw_recipe(dsp::Random& random, const std::string& skeleton,
                        const std::function<void(const config::Table&)>& read);

}  // namespace footfall::test

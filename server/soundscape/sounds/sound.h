#pragma once

#include <memory>

#include "dsp/block.h"
#include "dsp/random.h"
#include "soundscape/generator.h"

namespace footfall::soundscape {

namespace sounds {
struct Ensemble;
}

/// A sound as its file describes it. Copies share one description, which never changes; an empty
/// recipe is silence.
struct SoundRecipe {
  std::shared_ptr<const sounds::Ensemble> ensemble;
};

/// Each seed gives another individual. Control thread.
[[nodiscard]] std::unique_ptr<Generator> make_generator(const SoundRecipe& recipe,
                                                        dsp::Timing timing, dsp::Seed seed);

}  // namespace footfall::soundscape

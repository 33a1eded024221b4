#include "analysis/writers/salience.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "analysis/writers/recipe_text.h"
#include "protocol/encoding.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::analysis {
namespace {

constexpr std::string_view kSalienceExperiment = R"(version = 1
description = "Envelope against colour: 16 stimuli, 12 times each"

# After Serafin, Fontana, Turchet and Papetti, 7.5.2: 13 steps in 12 s, heard seated, on headphones.
instructions = "Listen to the walk. Then say what the walker was walking on."
repetitions = 12
trial_s = 12
start = ["/reverb/room none", "/walker/1/surface {{envelope}}_as_{{colour}}", "/walker/1/walk 65"]
end = ["/walker/1/walk 0"]

[factor.envelope]
levels = [{0}]

[factor.colour]
levels = [{0}]

[question.ground]
text = "What was the walker walking on?"
choices = [{0}]
dont_know = false
correct = "envelope" # so an answer counts as correct when it follows the envelope
)";

/// One word that will do in a message, and on a button.
std::string material_name(const std::filesystem::path& file) {
  std::string name = protocol::canonical_name(protocol::decode_text(file.stem().string()));
  const auto is_punctuation = [](unsigned char letter) {
    return letter < 0x80 && std::isalnum(letter) == 0;
  };
  std::replace_if(name.begin(), name.end(), is_punctuation, '_');
  return name;
}

}  // namespace

Salience::Salience(std::span<const Walk> walks) {
  std::vector<std::string> names;
  std::string list;
  for (const Walk& walk : walks) {
    const std::string name = material_name(walk.recording.name());
    if (std::count(names.begin(), names.end(), name) > 0) {
      throw InputError(walk.recording.name(), 0,
                       "is named as another walk is; name each after its ground");
    }
    names.push_back(name);
    list += (list.empty() ? "" : ", ") + toml_text(name);
  }
  for (std::size_t timing = 0; timing < walks.size(); ++timing) {
    for (std::size_t colour = 0; colour < walks.size(); ++colour) {
      const std::string description =
          fmt::format("The envelope of {}, the colour of {}", names[timing], names[colour]);
      hybrids.push_back({fmt::format("{}_as_{}", names[timing], names[colour]),
                         recipe_text(learn_hybrid(walks[timing], walks[colour]), description,
                                     "A stimulus of salience.toml.")});
    }
  }
  experiment = fmt::format(kSalienceExperiment, list);
}

}  // namespace footfall::analysis

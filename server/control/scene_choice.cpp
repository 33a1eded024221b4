#include "control/scene_choice.h"

#include <algorithm>
#include <map>
#include <set>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using Suits = std::vector<std::string>;

std::map<std::string, Suits> suits_of_scenes(const config::Library& library) {
  std::map<std::string, Suits> scenes;
  for (const std::string& name : library.names(config::Kind::kSoundscape)) {
    try {
      config::Document document(library.find(config::Kind::kSoundscape, name).parse(), name);
      for (const std::string& surface : document.root().texts("suits")) {
        scenes[name].push_back(protocol::canonical_name(surface));
      }
    } catch (const InputError&) {
      // One faulty file in a user's folder is no reason to refuse all the others.
    }
  }
  return scenes;
}

/// Ties go to the first in the alphabet. A scene with no cost is out of the running.
template <typename Cost>
std::optional<std::string> cheapest(const std::map<std::string, Suits>& scenes, Cost cost_of) {
  std::map<std::ptrdiff_t, std::string> ranked;
  for (const auto& [name, suits] : scenes) {
    if (const std::optional<std::ptrdiff_t> cost = cost_of(suits)) ranked.emplace(*cost, name);
  }
  return ranked.empty() ? std::nullopt : std::optional(ranked.begin()->second);
}

std::optional<std::ptrdiff_t> place_in(const Suits& suits, const std::string& surface) {
  const auto found = std::find(suits.begin(), suits.end(), surface);
  return found == suits.end() ? std::nullopt : std::optional(found - suits.begin());
}

}  // namespace

std::string coherent_scene(const config::Library& library, const std::string& surface) {
  const auto best = cheapest(suits_of_scenes(library),
                             [&](const Suits& suits) { return place_in(suits, surface); });
  if (!best) throw InputError("no scene lists " + surface + " among the surfaces that it suits");
  return *best;
}

std::string incoherent_scene(const config::Library& library, const std::string& surface) {
  const auto scenes = suits_of_scenes(library);
  std::set<std::string> kindred;
  for (const auto& [name, suits] : scenes) {
    if (place_in(suits, surface)) kindred.insert(suits.begin(), suits.end());
  }
  const auto worst = cheapest(scenes, [&](const Suits& suits) -> std::optional<std::ptrdiff_t> {
    if (place_in(suits, surface)) return std::nullopt;
    return std::count_if(suits.begin(), suits.end(),
                         [&](const std::string& other) { return kindred.contains(other); });
  });
  if (!worst) throw InputError("every scene suits " + surface);
  return *worst;
}

}  // namespace footfall::control

#include "config/validation.h"

#include <algorithm>

#include "config/experiment.h"
#include "config/layout_reader.h"
#include "config/map_reader.h"
#include "config/scene_reader.h"
#include "config/settings.h"
#include "config/surface_reader.h"
#include "protocol/text.h"

namespace footfall::config {

Kind kind_of(const std::filesystem::path& file) {
  constexpr std::pair<std::string_view, Kind> kTelltales[] = {{"factor", Kind::kExperiment},
                                                              {"question", Kind::kExperiment},
                                                              {"heel", Kind::kShoe},
                                                              {"layer", Kind::kSurface},
                                                              {"stiffness", Kind::kSurface},
                                                              {"voice", Kind::kSound},
                                                              {"file", Kind::kSound},
                                                              {"source", Kind::kSoundscape},
                                                              {"suits", Kind::kSoundscape},
                                                              {"size_m", Kind::kRoom},
                                                              {"decay_s", Kind::kRoom},
                                                              {"speaker", Kind::kLayout},
                                                              {"kind", Kind::kLayout},
                                                              {"LoudspeakerLayout", Kind::kLayout},
                                                              {"GenericLayout", Kind::kLayout},
                                                              {"Decoder", Kind::kLayout}};
  const Node root = Asset::read(Kind::kConfig, file).parse();
  for (const auto& [key, kind] : kTelltales) {
    if (root.find(key) != nullptr) return kind;
  }
  // A file of nothing but rules is a map; one with any setting beside them is a config.
  const auto of_a_map = [](const Node& child) {
    constexpr std::array<std::string_view, 4> kKeys{"version", "description", "map", "ignore"};
    return std::count(kKeys.begin(), kKeys.end(), protocol::canonical_name(child.key)) > 0;
  };
  const bool is_map = root.find("map") != nullptr &&
                      std::all_of(root.children.begin(), root.children.end(), of_a_map);
  return is_map ? Kind::kMap : Kind::kConfig;
}

void validate(const Asset& asset, const Library& library) {
  switch (asset.kind) {
    case Kind::kConfig:
      return static_cast<void>(Draft(asset).finish());
    case Kind::kLayout:
      return static_cast<void>(read_layout(asset));
    case Kind::kSurface:
      return static_cast<void>(read_surface(asset));
    case Kind::kShoe:
      return static_cast<void>(read_asset(asset, read_shoe));
    case Kind::kSound:
      return static_cast<void>(read_sound(asset));
    case Kind::kSoundscape:
      return static_cast<void>(read_scene(asset, library));
    case Kind::kExperiment:
      return static_cast<void>(read_experiment(asset, library));
    case Kind::kMap:
      return static_cast<void>(read_asset(asset, read_map));
    case Kind::kRoom:
      return static_cast<void>(read_room(asset));
  }
}

}  // namespace footfall::config

#include "config/scene_reader.h"

#include <algorithm>

#include "config/sounds/sound_reader.h"
#include "engine/setup.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

soundscape::Staging read_staging(const Table& table) {
  constexpr std::array<std::string_view, 3> kReactions{"none", "hush", "flee"};
  soundscape::Staging staging;
  if (table.has("path")) {
    staging.path = read_path(table, "path", kEarHeightM);
    staging.speed_m_per_s = table.number("speed_m_per_s", {0, 60});
  } else if (table.has("position")) {
    staging.path = soundscape::Path({table.position("position", kEarHeightM)});
  }
  staging.gain_db = table.number("gain_db", kGainDb, 0.0F);
  staging.spread = table.number("spread", kShare, 0.0F);
  staging.doppler = table.flag("doppler", false);
  soundscape::Temper& temper = staging.temper;
  temper.kind = table.choice<soundscape::Temper::Kind>("reaction", kReactions, temper.kind);
  temper.shy_m = table.number("shy_m", {0, 1000}, temper.shy_m);
  temper.shy_s = table.number("shy_s", {0.1, 3600}, temper.shy_s);
  return staging;
}

/// The names that a scene may use.
struct Cast {
  std::vector<std::string> sounds;
  std::vector<std::string> surfaces;
  std::vector<std::string> shoes;
};

std::string read_name(const Table& table, std::string_view key,
                      const std::vector<std::string>& known,
                      std::optional<std::string_view> fallback = {}) {
  std::string name = protocol::canonical_name(table.text(key, fallback));
  if (std::count(known.begin(), known.end(), name) == 0) {
    table.fail(key, "must be " + protocol::one_of(known) + ", not " + protocol::printable(name));
  }
  return name;
}

soundscape::SceneSource read_source(const Table& table, const std::filesystem::path& folder,
                                    const Cast& cast) {
  soundscape::SceneSource source{.name = table.name()};
  if (table.has("file")) {
    source.file = existing_path(table, "file", table.text("file"), folder);
  } else if (table.has("surface")) {
    source.surface = read_name(table, "surface", cast.surfaces);
    source.shoe = read_name(table, "shoe", cast.shoes, "boot");
    source.steps_per_minute = table.number("steps_per_minute", {10, 400}, 100.0F);
  } else {
    source.sound = read_name(table, "sound", cast.sounds);
  }
  source.staging = read_staging(table);
  return source;
}

template <typename Described, typename Read>
std::variant<Described, std::filesystem::path> read_file_or(const Asset& asset, Read read) {
  return read_asset(asset,
                    [&](const Table& root) -> std::variant<Described, std::filesystem::path> {
                      if (root.has("file")) {
                        return existing_path(root, "file", root.text("file"), asset.folder);
                      }
                      return read(root);
                    });
}

}  // namespace

soundscape::Path read_path(const Table& table, std::string_view key, float default_z) {
  soundscape::Waypoints waypoints;
  for (const Vec3 waypoint : table.positions(key, default_z)) {
    if (!waypoints.push_back(waypoint)) {
      table.fail(key, "may have at most " + std::to_string(waypoints.size()) + " points");
    }
  }
  if (waypoints.size() < 2) table.fail(key, "needs at least two points");
  return soundscape::Path(waypoints);
}

soundscape::Scene read_scene(const Table& root, const std::filesystem::path& folder,
                             const Library& library) {
  const Cast cast{library.names(Kind::kSound), library.names(Kind::kSurface),
                  library.names(Kind::kShoe)};
  soundscape::Scene scene;
  for (const std::string& surface : root.texts("suits")) {
    scene.suits.push_back(protocol::canonical_name(surface));
  }
  const float gain_db = root.number("gain_db", kGainDb, 0.0F);
  for (const Table& table : root.named_tables("source", engine::kMaxSources - 1)) {
    scene.sources.push_back(read_source(table, folder, cast));
    scene.sources.back().staging.gain_db += gain_db;
  }
  if (scene.sources.empty()) root.fail("[source.NAME]", "is missing: a scene needs a source");
  return scene;
}

soundscape::Scene read_scene(const Asset& asset, const Library& library) {
  return read_asset(asset,
                    [&](const Table& root) { return read_scene(root, asset.folder, library); });
}

std::variant<soundscape::SoundRecipe, std::filesystem::path> read_sound(const Asset& asset) {
  return read_file_or<soundscape::SoundRecipe>(asset,
                                               [](const Table& root) { return read_sound(root); });
}

spatial::Room read_room(const Table& root) {
  constexpr Limits kReverberationS{0.02, 12};
  spatial::Room room;
  const std::vector<float> size = root.numbers("size_m", {1, 300});
  if (size.size() != 3) root.fail("size_m", "needs [width, depth, height]");
  room.size_m = {size[0], size[1], size[2]};
  room.decay_s = root.number("decay_s", kReverberationS);
  room.low_decay_s = root.number("low_decay_s", kReverberationS, room.decay_s);
  room.high_decay_s = root.number("high_decay_s", kReverberationS, 0.5F * room.decay_s);
  room.scattering = root.number("scattering", kShare, room.scattering);
  return room;
}

std::variant<spatial::Room, std::filesystem::path> read_room(const Asset& asset) {
  return read_file_or<spatial::Room>(asset, [](const Table& root) { return read_room(root); });
}

}  // namespace footfall::config

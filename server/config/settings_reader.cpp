#include "config/settings_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "config/layout_reader.h"
#include "config/map_reader.h"
#include "config/rig_reader.h"
#include "config/scene_reader.h"
#include "gait/microphone.h"
#include "protocol/networks.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

using protocol::Address;
using Renamed = std::vector<std::pair<std::string, std::string>>;

class SettingsReader {
 public:
  SettingsReader(Table root, std::filesystem::path folder, Library library, Renamed& renamed)
      : root_(std::move(root)), folder_(std::move(folder)), renamed_(renamed) {
    settings_.library = std::move(library);
  }

  Settings read() && {
    constexpr Limits kWholeInADouble{0, 0x1p53};
    settings_.setup.seed.value =
        static_cast<std::uint64_t>(root_.precise("seed", kWholeInADouble, 1.0));
    if (const std::string results = root_.text("results", ""); !results.empty()) {
      settings_.results = folder_ / results;
    }
    read_audio(root_.table("audio"));
    read_network(root_.table("network"));
    read_walkers(root_.table("walkers"));
    read_tracking(root_.table("tracking"));
    read_microphone(root_.table("microphone"));
    read_floor();
    read_mix();
    read_rig();
    return std::move(settings_);
  }

 private:
  /// A name from the library, one of `special`, or a file, which then joins the library.
  std::string name(const Table& table, std::string_view key, Kind kind,
                   std::optional<std::string_view> fallback,
                   std::initializer_list<std::string_view> special = {}) {
    const std::string given = table.text(key, fallback);
    if (names_a_file(given)) {
      const Asset asset = Asset::read(kind, existing_path(table, key, given, folder_));
      settings_.library.define(asset);
      renamed_.emplace_back(table.path_to(key), asset.name);
      return asset.name;
    }
    std::string canonical = protocol::canonical_name(given);
    std::vector<std::string> known = settings_.library.names(kind);
    known.insert(known.end(), special.begin(), special.end());
    if (std::count(known.begin(), known.end(), canonical) == 0) {
      table.fail(key, fmt::format("must be a file, or {}, not {}", protocol::one_of(known),
                                  protocol::in_quotes(protocol::printable(given))));
    }
    return canonical;
  }

  /// A key that stands for an address, and takes what that takes.
  void open_with(const Table& table, std::string_view key, Address address) {
    const protocol::Arguments& wanted = protocol::row_of(address).arguments;
    const float value = wanted.type == protocol::Type::kChoice
                            ? static_cast<float>(table.choice<int>(
                                  key, wanted.choices, static_cast<int>(wanted.fallback)))
                            : table.number(key, {wanted.low, wanted.high}, wanted.fallback);
    if (!table.has(key)) return;
    if (wanted.unit == "dB SPL" && !settings_.setup.calibration.reference_db_spl) {
      table.fail(key, "needs reference_db_spl in [calibration]");
    }
    settings_.opening.push_back(protocol::make_request(address, 0, {value}));
  }

  void read_audio(const Table& audio) {
    settings_.device = audio.text("device", "");
    const int block = settings_.device_block_frames = audio.whole("block", {1, 8192}, 64);
    settings_.setup.timing = {
        static_cast<float>(audio.whole("rate", {8000, 384000}, 48000)),
        std::clamp(static_cast<int>(std::bit_floor(static_cast<unsigned>(block))),
                   dsp::kMinBlockFrames, dsp::kMaxBlockFrames)};

    const Asset layout =
        settings_.library.find(Kind::kLayout, name(audio, "layout", Kind::kLayout, "square8"));
    settings_.setup.layout = read_layout(layout);
    settings_.record.push_back(layout);
    if (const std::string sofa = audio.text("sofa", ""); !sofa.empty()) {
      settings_.setup.layout.sofa_file = sofa_path(audio, sofa, folder_);
    }
  }

  void read_network(const Table& table) {
    constexpr Limits kPort{0, 65535};
    Network& network = settings_.network;
    network.listen = table.text("listen", network.listen);
    network.osc_port = table.whole("osc_port", kPort, network.osc_port);
    network.http_port = table.whole("http_port", kPort, network.http_port);
    network.allow = table.texts("allow");
    for (const std::string& entry : network.allow) {
      if (!protocol::is_network(entry)) {
        table.fail("allow", "takes addresses, or networks such as 10.0.0.0/24");
      }
    }
    network.trust_loopback = table.flag("trust_loopback", true);
    const Table adm = root_.table("adm");
    network.adm_port = adm.whole("port", kPort, network.adm_port);
    network.adm_reply_port = adm.whole("reply_port", kPort, network.adm_reply_port);
    settings_.adm_range_m = adm.number("range_m", {0.01, 500}, settings_.adm_range_m);
  }

  void read_walkers(const Table& walkers) {
    const protocol::Arguments& mass = protocol::row_of(Address::kMass).arguments;
    settings_.surface = name(walkers, "surface", Kind::kSurface, "gravel");
    settings_.shoe = name(walkers, "shoe", Kind::kShoe, "leather");
    settings_.mass_kg = walkers.number("mass_kg", {mass.low, mass.high}, mass.fallback);
  }

  void read_tracking(const Table& tracking) {
    protocol::AddressMap& map = settings_.address_map = read_map(root_);
    const std::string ready = name(tracking, "map", Kind::kMap, "none", {"none"});
    if (ready != "none") {
      const protocol::AddressMap more =
          read_asset(settings_.library.find(Kind::kMap, ready), read_map);
      map.rules.insert(map.rules.end(), more.rules.begin(), more.rules.end());
      map.ignored.insert(map.ignored.end(), more.ignored.begin(), more.ignored.end());
    }
    if (tracking.has("offset")) map.alignment.offset_m = tracking.position("offset", 0.0F);
    map.alignment.yaw_deg = tracking.number("yaw_deg", {-360, 360}, 0.0F);
  }

  void read_microphone(const Table& microphone) {
    settings_.microphone = microphone.text("device", "");
    for (const float channel : microphone.numbers("channels", {1, spatial::kMaxChannels})) {
      settings_.microphone_channels.push_back(static_cast<int>(channel) - 1);
    }
    if (settings_.microphone_channels.size() > gait::Microphone::kMostChannels) {
      microphone.fail("channels", "may name at most four");
    }
  }

  void read_floor() {
    const auto add_region = [&](const Table& table, engine::Area area) {
      settings_.setup.regions.push_back({std::move(area)});
      settings_.region_surfaces.push_back(name(table, "surface", Kind::kSurface, std::nullopt));
    };
    for (const Table& region : root_.tables("region", 256)) add_region(region, read_area(region));
    for (const Table& tile : root_.tables("tile", engine::kMaxTiles)) {
      engine::Area area = read_area(tile);
      settings_.setup.tiles.push_back(area);
      if (tile.has("surface")) add_region(tile, std::move(area));
    }
  }

  void read_mix() {
    settings_.setup.calibration = read_calibration(root_.table("calibration"));
    const Table footsteps = root_.table("footsteps");
    open_with(footsteps, "mode", Address::kFootstepsMode);
    open_with(footsteps, "gain_db", Address::kFootstepsGain);
    open_with(footsteps, "level_db_spl", Address::kFootstepsLevel);

    open_with(footsteps, "delay_s", Address::kFootstepsDelay);

    const Table distractor = root_.table("distractor");
    open_with(distractor, "mode", Address::kDistractorMode);
    open_with(distractor, "gain_db", Address::kDistractorGain);
    if (distractor.has("path")) {
      settings_.setup.distractor_path = read_path(distractor, "path", 0.0F);
    }

    const Table scape = root_.table("soundscape");
    settings_.setup.source_count = scape.whole("sources", {1, engine::kMaxSources}, 16);
    const std::string scene =
        name(scape, "scene", Kind::kSoundscape, "none", {"none", "coherent", "incoherent"});
    if (scene != "none") {
      settings_.opening.push_back(protocol::make_request(Address::kScene, 0, scene));
    }
    open_with(scape, "mode", Address::kSoundscapeMode);
    open_with(scape, "gain_db", Address::kSoundscapeGain);
    open_with(scape, "level_db_spl", Address::kSoundscapeLevel);

    const Table reverb = root_.table("reverb");
    const std::string room = name(reverb, "room", Kind::kRoom, "none", {"none"});
    if (room != "none") {
      settings_.opening.push_back(protocol::make_request(Address::kRoom, 0, room));
    }
    open_with(reverb, "gain_db", Address::kReverbGain);
    open_with(root_.table("master"), "gain_db", Address::kMasterGain);
  }

  void read_rig() {
    settings_.setup.body = read_body_channels(root_, settings_.setup.layout);
    open_with(root_.table("shoes"), "crossover_hz", Address::kCrossover);
    const Table calibration = root_.table("calibration");
    for (const auto& [key, address] : {std::pair{"trims_db", Address::kSpeakerGain},
                                       std::pair{"delays_s", Address::kSpeakerDelay}}) {
      const protocol::Arguments& wanted = protocol::row_of(address).arguments;
      const std::vector<float> values = calibration.numbers(key, {wanted.low, wanted.high});
      // A calibration of the whole rig still opens when fewer channels are in use.
      const int count = std::min<int>(values.size(), settings_.setup.channel_count());
      for (int channel = 0; channel < count; ++channel) {
        settings_.opening.push_back(
            protocol::make_request(address, channel + 1, {values[channel]}));
      }
    }
  }

  Table root_;
  std::filesystem::path folder_;
  Renamed& renamed_;
  Settings settings_;
};

}  // namespace

bool names_a_file(std::string_view word) {
  const std::filesystem::path path(word);
  const std::string ending = protocol::canonical_name(path.extension().string());
  return word.find_first_of("/\\") != std::string_view::npos || ending == ".toml" ||
         ending == ".json" || is_sound_file(path);
}

Settings read_settings(const Table& root, const std::filesystem::path& folder, Library library,
                       Renamed& renamed) {
  return SettingsReader(root, folder, std::move(library), renamed).read();
}

}  // namespace footfall::config

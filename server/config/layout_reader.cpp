#include "config/layout_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "dsp/units.h"
#include "protocol/text.h"

namespace footfall::config {
namespace {

using spatial::Layout;
using spatial::Speaker;

constexpr Limits kChannel{1, spatial::kMaxChannels};
constexpr Limits kAzimuthDeg{-360, 360};
constexpr Limits kElevationDeg{-90, 90};
constexpr Limits kDistanceM{0.1, 100};

Vec3 polar_position(float azimuth_deg, float elevation_deg, float distance_m) {
  return spatial::kCentre +
         direction(dsp::radians(azimuth_deg), dsp::radians(elevation_deg)) * distance_m;
}

void refuse_shared_channel(const Table& table, const Speaker& speaker, const Layout& layout) {
  for (const Speaker& other : layout.speakers) {
    if (other.channel != speaker.channel) continue;
    table.fail("channel", fmt::format("{} is used twice", speaker.channel + 1));
  }
}

void add_speaker(const Table& table, const Speaker& speaker, Layout& layout) {
  refuse_shared_channel(table, speaker, layout);
  const float distance_m = speaker.distance_m();
  if (distance_m < 0.99 * kDistanceM.low || distance_m > 1.01 * kDistanceM.high) {
    table.fail("position", fmt::format("is {:g} m from the centre; it must be from {} to {} m",
                                       distance_m, kDistanceM.low, kDistanceM.high));
  }
  for (const Speaker& other : layout.speakers) {
    const Vec3 apart =
        unit(other.position - spatial::kCentre) - unit(speaker.position - spatial::kCentre);
    if (length(apart) > dsp::radians(1.0F)) continue;
    table.fail("position", fmt::format("is in line with that of channel {}", other.channel + 1));
  }
  layout.speakers.push_back(speaker);
}

Speaker read_speaker(const Table& table, std::optional<int> channel, std::optional<Vec3> position) {
  Speaker speaker;
  if (table.has("azimuth_deg")) {
    const float azimuth_deg = table.number("azimuth_deg", kAzimuthDeg);
    const float elevation_deg = table.number("elevation_deg", kElevationDeg, 0.0F);
    speaker.position =
        polar_position(azimuth_deg, elevation_deg, table.number("distance_m", kDistanceM));
  } else {
    speaker.position =
        position && !table.has("position") ? *position : table.position("position", kEarHeightM);
  }
  speaker.channel = table.whole("channel", kChannel, channel) - 1;
  speaker.gain_db = table.number("gain_db", {-120, 24}, 0.0F);
  speaker.delay_s = table.number("delay_s", {0, 0.1}, 0.0F);
  return speaker;
}

/// With no position, a subwoofer is taken to be as far as the farthest speaker, and is not delayed.
Vec3 usual_subwoofer_position(const Layout& layout) {
  return spatial::kCentre + Vec3{0.0F, layout.radius_m(), 0.0F};
}

Layout read_our_layout(const Table& root, const std::filesystem::path& folder) {
  constexpr std::array<std::string_view, 6> kKinds{"speakers", "mono",  "stereo",
                                                   "binaural", "ambix", "shoes"};
  Layout layout{.kind = root.choice<Layout::Kind>("kind", kKinds, Layout::Kind::kSpeakers)};
  layout.order = root.whole("order", {1, spatial::kMaxOrder}, layout.order);
  if (layout.kind == Layout::Kind::kBinaural) {
    const std::string sofa = root.text("sofa", "");
    if (!sofa.empty()) layout.sofa_file = sofa_path(root, sofa, folder);
  }
  if (layout.kind != Layout::Kind::kSpeakers) return layout;

  for (const Table& table : root.tables("speaker", spatial::kMaxChannels)) {
    const int next = layout.speakers.empty() ? 1 : layout.speakers.back().channel + 2;
    if (next > kChannel.high && !table.has("channel")) table.fail("channel", "is missing");
    add_speaker(table, read_speaker(table, next, std::nullopt), layout);
  }
  if (layout.speakers.size() < 2) root.fail("[[speaker]]", "must be given at least twice");
  const Table subwoofer = root.table("subwoofer");
  if (root.has("subwoofer")) {
    layout.subwoofer = read_speaker(subwoofer, std::nullopt, usual_subwoofer_position(layout));
    layout.crossover_hz = subwoofer.number("crossover_hz", {30, 300}, layout.crossover_hz);
    refuse_shared_channel(subwoofer, *layout.subwoofer, layout);
  }
  return layout;
}

/// The order that the speakers can carry, from third to fifth.
int order_for(const Layout& layout) {
  return std::clamp(static_cast<int>(std::sqrt(layout.speakers.size())) - 1, 3, spatial::kMaxOrder);
}

/// A decoder matrix in the file is passed over: ours follows the listener. So are imaginary
/// speakers, since we close the hull ourselves.
Layout read_iem_layout(const Table& root) {
  const Table list = root.table(root.has("GenericLayout") ? "GenericLayout" : "LoudspeakerLayout");
  const std::string_view key = list.has("Elements") ? "Elements" : "Loudspeakers";
  Layout layout;
  bool all_at_one_metre = true;
  for (const Table& table : list.tables(key, 4 * spatial::kMaxChannels)) {
    if (table.flag("IsImaginary", false)) continue;
    const float azimuth_deg = table.number("Azimuth", kAzimuthDeg);
    const float elevation_deg = table.number("Elevation", kElevationDeg, 0.0F);
    const float radius_m = table.number("Radius", kDistanceM, 1.0F);
    all_at_one_metre = all_at_one_metre && radius_m == 1.0F;
    add_speaker(
        table,
        {polar_position(azimuth_deg, elevation_deg, radius_m), table.whole("Channel", kChannel) - 1,
         dsp::db_from_gain(table.number("Gain", {0, 16}, 1.0F))},
        layout);
  }
  if (layout.speakers.size() < 2) {
    root.fail("LoudspeakerLayout",
              "must list at least two real speakers; a decoder alone will not do");
  }
  // A radius of 1 throughout is that suite's placeholder, and nobody could walk in it.
  constexpr float kUsualRadiusM = 2.0F;
  for (Speaker& speaker : layout.speakers) {
    if (!all_at_one_metre) break;
    speaker.position = spatial::kCentre + (speaker.position - spatial::kCentre) * kUsualRadiusM;
  }
  layout.order = order_for(layout);

  const Table decoder = root.table("Decoder");
  if (const int channel = decoder.whole("SubwooferChannel", {-1, kChannel.high}, 0); channel > 0) {
    layout.subwoofer = Speaker{usual_subwoofer_position(layout), channel - 1};
    refuse_shared_channel(decoder, *layout.subwoofer, layout);
  }
  return layout;
}

}  // namespace

std::filesystem::path sofa_path(const Table& table, const std::string& given,
                                const std::filesystem::path& folder) {
  std::filesystem::path path = existing_path(table, "sofa", given, folder);
  if (is_regular_file(path) && file_size(path) > kMaxSofaMiB << 20U) {
    table.fail("sofa", fmt::format("names a file larger than the limit of {} MiB", kMaxSofaMiB));
  }
  return path;
}

Layout read_layout(const Asset& asset) {
  if (!asset.is_json()) {
    return read_asset(asset,
                      [&](const Table& root) { return read_our_layout(root, asset.folder); });
  }
  // Another program's format has keys that are none of our business, a `version` among them.
  Node node = asset.parse();
  std::erase_if(node.children,
                [](const Node& child) { return protocol::canonical_name(child.key) == "version"; });
  Document document(std::move(node), asset.origin());
  return read_iem_layout(document.root());
}

}  // namespace footfall::config

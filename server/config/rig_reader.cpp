#include "config/rig_reader.h"

#include <fmt/core.h>

#include <set>

#include "protocol/foot.h"

namespace footfall::config {
namespace {

/// Hands out each output channel once.
class ChannelBook {
 public:
  explicit ChannelBook(const spatial::Layout& layout) {
    for (const spatial::Speaker& speaker : layout.speakers) taken_.insert(speaker.channel);
    if (layout.subwoofer) taken_.insert(layout.subwoofer->channel);
    for (int channel = 0; layout.speakers.empty() && channel < layout.channel_count(); ++channel) {
      taken_.insert(channel);
    }
  }

  std::vector<int> take(const Table& table, std::string_view key) {
    std::vector<int> channels;
    for (const float number : table.numbers(key, {1, spatial::kMaxChannels})) {
      if (number != std::floor(number)) table.fail(key, "must be in whole numbers");
      channels.push_back(static_cast<int>(number) - 1);
      if (!taken_.insert(channels.back()).second) {
        table.fail(key, fmt::format("names channel {}, which is already in use", number));
      }
    }
    return channels;
  }

 private:
  std::set<int> taken_;
};

}  // namespace

engine::Area read_area(const Table& table) {
  if (table.has("corners")) {
    engine::Area area{table.positions("corners", 0.0F)};
    if (area.corners.size() < 3) table.fail("corners", "needs at least three points");
    return area;
  }
  if (table.has("centre")) {
    constexpr int kCorners = 48;
    const Vec3 centre = table.position("centre", 0.0F);
    const float radius_m = table.number("radius_m", {0.01, 1000});
    engine::Area area;
    for (int corner = 0; corner < kCorners; ++corner) {
      area.corners.push_back(centre + direction(dsp::kTwoPi * corner / kCorners, 0.0F) * radius_m);
    }
    return area;
  }
  const auto side = [&](std::string_view key) {
    const dsp::Range range = table.range(key, {-1000, 1000});
    if (range.low == range.high) table.fail(key, "needs [from, to]");
    return range;
  };
  const dsp::Range x = side("x");
  const dsp::Range y = side("y");
  return {{{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}}};
}

engine::BodyChannels read_body_channels(const Table& root, const spatial::Layout& layout) {
  ChannelBook book(layout);
  const Table shoes = root.table("shoes");
  engine::BodyChannels body{book.take(shoes, "channels"), shoes.number("gain_db", kGainDb, 0.0F)};
  if (body.shoes.size() % 2 != 0 || body.shoes.size() > 4) {
    shoes.fail("channels", "needs [left, right], or [left, right, left low, right low]");
  }

  const Table haptics = root.table("haptics");
  body.shakers_gain_db = haptics.number("gain_db", kGainDb, 0.0F);
  for (const Foot foot : kBothFeet) {
    for (const int channel : book.take(haptics, name_of(foot))) {
      body.shakers.push_back({channel, static_cast<int>(foot)});
    }
  }
  for (const Table& tile : root.tables("tile", engine::kMaxTiles)) {
    for (const int channel : book.take(tile, "haptic_channel")) {
      body.shakers.push_back({channel, std::nullopt, read_area(tile)});
    }
  }
  return body;
}

engine::Calibration read_calibration(const Table& table) {
  constexpr Limits kSpl{20, 140};
  const auto optional_level = [&](std::string_view key) {
    const float level_db = table.number(key, kSpl, 0.0F);
    return table.has(key) ? std::optional(level_db) : std::nullopt;
  };
  engine::Calibration calibration{optional_level("reference_db_spl"),
                                  optional_level("ceiling_db_spl")};
  if (calibration.ceiling_db_spl && !calibration.reference_db_spl) {
    table.fail("ceiling_db_spl", "needs reference_db_spl, measured during the speaker test");
  }
  calibration.ceiling_dbfs = table.number("ceiling_dbfs", {-60, -0.01}, calibration.ceiling_dbfs);
  return calibration;
}

}  // namespace footfall::config

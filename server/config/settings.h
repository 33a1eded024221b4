#pragma once

#include <optional>

#include "config/library.h"
#include "engine/setup.h"
#include "protocol/address_map.h"

namespace footfall::config {

struct Network {
  std::string listen = "127.0.0.1";
  int osc_port = 9000;
  int http_port = 8080;
  /// The addresses and networks that OSC is taken from; empty for any.
  std::vector<std::string> allow;
  bool trust_loopback = true;  ///< Whether a browser on this machine needs no token.
  int adm_port = 0;
  int adm_reply_port = 4002;
};

/// A config, checked, with its layout read.
struct Settings {
  engine::Setup setup;
  Library library;
  Network network;
  std::string device;  ///< Empty to take whichever fits.
  int device_block_frames = 64;
  std::string microphone;                ///< A device; empty for none.
  std::vector<int> microphone_channels;  ///< From 0.
  protocol::AddressMap address_map;
  std::filesystem::path results = "results";
  float adm_range_m = 6.0F;

  // What each walker starts with.
  std::string surface;
  std::string shoe;
  float mass_kg = 75.0F;

  /// The surface of each of the setup's regions, whose slots are not yet known.
  std::vector<std::string> region_surfaces;
  /// The rest of the config, as messages for time 0.
  std::vector<protocol::Request> opening;
  /// The config and its layout, as a log holds them.
  std::vector<Asset> record;

  [[nodiscard]] const std::string& layout_name() const { return record.back().name; }
};

/// A config that the command line can still change.
class Draft {
 public:
  /// With no asset, it is empty.
  explicit Draft(const Asset& config = {});

  /// Sets a key such as "audio/rate".
  void set(std::string_view path, Node value);
  /// Sets a key to a name, or to a file from the working directory.
  void choose(std::string_view path, Kind kind, const std::string& name_or_file);
  /// For a device with too few channels: this layout, and none of the lab's other outputs.
  void keep_to_layout(const std::string& name);
  void add_library(const std::filesystem::path& folder);
  void define(Asset asset) { defined_.push_back(std::move(asset)); }

  [[nodiscard]] bool has(std::string_view table, std::string_view key) const;

  /// Throws InputError.
  [[nodiscard]] Settings finish() const;

 private:
  Asset config_;
  Node root_;
  std::vector<Asset> defined_;
  std::vector<std::filesystem::path> folders_;
};

}  // namespace footfall::config

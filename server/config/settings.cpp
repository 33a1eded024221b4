#include "config/settings.h"

#include "config/settings_reader.h"
#include "config/toml_writer.h"
#include "protocol/input_error.h"

namespace footfall::config {

Draft::Draft(const Asset& config) : config_(config), root_(config.parse()) {}

void Draft::set(std::string_view path, Node value) {
  // Where the config has something else in the way, reading it will say so.
  put(root_, path, std::move(value));
}

void Draft::choose(std::string_view path, Kind kind, const std::string& name_or_file) {
  if (!names_a_file(name_or_file)) return set(path, text_node(name_or_file));
  define(Asset::read(kind, name_or_file));
  set(path, text_node(defined_.back().name));
}

void Draft::keep_to_layout(const std::string& name) {
  set("audio/layout", text_node(name));
  const Node no_channels{.kind = Node::Kind::kList};
  for (const char* path : {"shoes/channels", "haptics/left", "haptics/right",
                           "calibration/trims_db", "calibration/delays_s"}) {
    set(path, no_channels);
  }
  for (int tile = 1; root_.find("tile") != nullptr && tile <= engine::kMaxTiles; ++tile) {
    const bool is_list = root_.find("tile")->kind == Node::Kind::kList;
    if (is_list || tile == 1) set("tile/" + std::to_string(tile) + "/haptic_channel", no_channels);
  }
}

void Draft::add_library(const std::filesystem::path& folder) {
  if (!is_directory(folder)) throw InputError(folder, 0, "there is no such folder");
  folders_.push_back(folder);
}

bool Draft::has(std::string_view table, std::string_view key) const {
  const Node* const parent = root_.find(table);
  return parent != nullptr && parent->find(key) != nullptr;
}

Settings Draft::finish() const {
  Document document(root_, config_.origin());
  const Table root = document.root();
  root.text("description", "");

  std::vector<std::filesystem::path> folders = folders_;
  for (const std::string& folder : root.texts("library")) {
    folders.push_back(existing_path(root, "library", folder, config_.folder));
  }
  if (!config_.file.empty()) folders.push_back(config_.folder);
  Library library(folders);
  for (const Asset& asset : defined_) library.define(asset);

  std::vector<std::pair<std::string, std::string>> renamed;
  Settings settings = read_settings(root, config_.folder, std::move(library), renamed);
  document.finish();

  // The log holds the text of each recipe, so its config needs neither their files nor their
  // folders.
  Node logged = root_;
  for (const auto& [path, name] : renamed) put(logged, path, text_node(name));
  // Its messages have been through the tracker's map already.
  for (const char* path : {"library", "map", "ignore"}) {
    put(logged, path, {.kind = Node::Kind::kList});
  }
  put(logged, "tracking", {});
  put(logged, "seed", number_node(static_cast<double>(settings.setup.seed.value)));
  put(logged, "audio/rate", number_node(settings.setup.timing.sample_rate_hz));
  put(logged, "audio/block", number_node(settings.device_block_frames));
  put(logged, "audio/layout", text_node(settings.layout_name()));
  put(logged, "walkers/surface", text_node(settings.surface));
  put(logged, "walkers/shoe", text_node(settings.shoe));
  settings.record.insert(settings.record.begin(),
                         {Kind::kConfig, "config", to_toml(logged), config_.folder});
  return settings;
}

}  // namespace footfall::config

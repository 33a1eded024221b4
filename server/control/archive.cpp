#include "control/archive.h"

#include <algorithm>
#include <utility>

#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

std::filesystem::file_time_type written_at(const std::filesystem::path& file) {
  std::error_code ignored;
  return last_write_time(file, ignored);
}

protocol::Request definition_of(const config::Asset& asset) {
  return {{.address = protocol::Address::kDefine},
          std::string(name_of(asset.kind)),
          {},
          {asset.name, asset.text, asset.folder}};
}

}  // namespace

config::Asset asset_from(const protocol::Request& definition) {
  const auto* const kind =
      std::find(config::kKindNames.begin(), config::kKindNames.end(), definition.name);
  if (kind == config::kKindNames.end()) {
    throw InputError("can define only a " + protocol::one_of(config::kKindNames));
  }
  return {static_cast<config::Kind>(kind - config::kKindNames.begin()),
          protocol::canonical_name(definition.words[0]), definition.words[1], definition.words[2]};
}

const config::Asset& Archive::get(config::Kind kind, const std::string& name) {
  if (!used_.contains({kind, name})) define(library_.find(kind, name));
  return used_.at({kind, name}).asset;
}

void Archive::define(const config::Asset& asset) {
  used_.insert_or_assign({asset.kind, asset.name}, Entry{asset, written_at(asset.file)});
  library_.define(asset);
  journal_.note(definition_of(asset));
}

std::vector<protocol::Request> Archive::definitions() const {
  std::vector<protocol::Request> all;
  all.reserve(used_.size());
  for (const auto& [key, entry] : used_) all.push_back(definition_of(entry.asset));
  return all;
}

std::vector<config::Asset> Archive::changed_files() {
  std::vector<config::Asset> changed;
  for (auto& [key, entry] : used_) {
    if (entry.asset.file.empty() || entry.asset.kind == config::Kind::kLayout) continue;
    const auto written = written_at(entry.asset.file);
    if (std::exchange(entry.written, written) == written) continue;
    try {
      config::Asset asset = config::Asset::read(entry.asset.kind, entry.asset.file);
      if (asset.text != entry.asset.text) changed.push_back(std::move(asset));
    } catch (const InputError&) {
      // Editors take a file away for a moment as they save it. It is read when it is back.
    }
  }
  return changed;
}

}  // namespace footfall::control

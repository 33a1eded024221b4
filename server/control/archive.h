#pragma once

#include <map>

#include "config/library.h"
#include "control/journal.h"

namespace footfall::control {

/// The recipes that this run has used. Each goes into the log before its first use, and again when
/// its file changes.
class Archive {
 public:
  Archive(config::Library library, Journal& journal)
      : library_(std::move(library)), journal_(journal) {}

  /// Throws InputError.
  const config::Asset& get(config::Kind kind, const std::string& name);

  /// From now on its name means this.
  void define(const config::Asset& asset);

  /// The `/define/...` of each.
  [[nodiscard]] std::vector<protocol::Request> definitions() const;

  /// The files in use that now hold something else. Each change is given once.
  [[nodiscard]] std::vector<config::Asset> changed_files();

  [[nodiscard]] const config::Library& library() const { return library_; }

 private:
  struct Entry {
    config::Asset asset;
    std::filesystem::file_time_type written;
  };

  config::Library library_;
  Journal& journal_;
  std::map<std::pair<config::Kind, std::string>, Entry> used_;
};

/// An asset from the words of its `/define/...` message. Throws InputError.
[[nodiscard]] config::Asset asset_from(const protocol::Request& definition);

}  // namespace footfall::control

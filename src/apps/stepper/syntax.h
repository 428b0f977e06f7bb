// The S-expressions of states and steps. Unlike SMT-LIB's, they have 'quoted' names and /* C */
// comments.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/word.h"

namespace bobbin::recompress {

// A text's items. Everything here throws InputError at the place of a fault.
class Items {
 public:
  class Item {
   public:
    bool is_list() const { return node().text.starts_with('('); }
    bool is_quoted() const { return node().text.starts_with('\''); }
    bool is(std::string_view word) const { return node().text == word; }
    bool starts_with(std::string_view word) const { return size() != 0 && (*this)[0].is(word); }
    std::string_view text() const { return node().text; }

    std::size_t size() const { return node().children.size(); }
    Item operator[](std::size_t index) const { return {*owner_, node().children[index]}; }
    // `form` shows what is expected, for the message.
    std::vector<Item> list(std::string_view form) const;
    std::vector<Item> list(std::size_t size, std::string_view form) const;
    // A word, or a quoted name with its escapes resolved.
    Word name() const;
    std::uint32_t number() const;

    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void expected(std::string_view form) const;

   private:
    friend class Items;
    struct Node {
      std::string_view text;
      std::vector<std::size_t> children;
    };

    Item(const Items& owner, std::size_t index) : owner_(&owner), index_(index) {}
    const Node& node() const { return owner_->nodes_[index_]; }

    const Items* owner_;
    std::size_t index_;
  };

  // The text must outlive this.
  explicit Items(std::string_view text);
  // Whether the text ends inside parentheses or a comment, so that another line may complete it.
  static bool is_unfinished(std::string_view text);
  // Those outside all parentheses.
  std::vector<Item> top() const;

 private:
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;
  std::size_t offset_of(std::string_view part) const { return part.data() - text_.data(); }
  std::size_t end_of_token(std::size_t start) const;

  std::string_view text_;
  std::vector<Item::Node> nodes_;  // the first stands for the whole text
};

using Item = Items::Item;

}  // namespace bobbin::recompress

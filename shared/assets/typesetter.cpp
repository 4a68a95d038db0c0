#include "shared/assets/typesetter.h"

#include <algorithm>
#include <array>
#include <map>

#include <freetype/freetype.h>
#include <glm/common.hpp>
#include <glm/vec2.hpp>
#include <hb.h>

#include "shared/base/error.h"
#include "shared/base/files.h"

namespace limn::assets {
namespace {

constexpr std::array kEmSizesPx{60, 50, 42, 34};
constexpr float kLineEm = 1.25F;
constexpr float kBaselineEm = 0.98F;
constexpr float kSpaceEm = 0.27F;

template <auto destroy>
struct Destroyer {
  void operator()(auto* gone) const { destroy(gone); }
};
template <typename Object, auto destroy>
using Owned = std::unique_ptr<Object, Destroyer<destroy>>;

class Font {
 public:
  struct Glyph {
    Font* font;
    unsigned index;
    /// Up is positive.
    glm::vec2 offset_em;
    float advance_em;
  };
  struct Bitmap {
    glm::ivec2 corner;
    Grid<std::uint8_t> coverage;
  };

  Font(FT_Library library, const Path& file, std::string_view package) {
    if (!std::filesystem::exists(file))
      fail("the font {} is missing; install the package {}", file.string(), package);
    bytes_ = read_file(file, 16 * kMebibyte);
    FT_Face face{};
    if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes_.data()),
                           std::ssize(bytes_), 0, &face) != 0) {
      fail("the font {} is damaged; install the package {} again", file.string(), package);
    }
    outlines_.reset(face);
    const Owned<hb_blob_t, hb_blob_destroy> blob(hb_blob_create(
        bytes_.data(), static_cast<unsigned>(bytes_.size()), HB_MEMORY_MODE_READONLY, {}, {}));
    const Owned<hb_face_t, hb_face_destroy> tables(hb_face_create(blob.get(), 0));
    shaper_.reset(hb_font_create(tables.get()));
  }

  /// With kerning, and with accents in their places. A letter that the font lacks has index 0.
  std::vector<Glyph> shape(std::string_view word) {
    const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
    hb_buffer_add_utf8(buffer.get(), word.data(), static_cast<int>(word.size()), 0, -1);
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(shaper_.get(), buffer.get(), nullptr, 0);
    unsigned count = 0;
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    const float em = outlines_->units_per_EM;
    std::vector<Glyph> glyphs;
    for (unsigned i = 0; i < count; ++i) {
      glyphs.push_back({this, infos[i].codepoint,
                        glm::vec2(places[i].x_offset, places[i].y_offset) / em,
                        static_cast<float>(places[i].x_advance) / em});
    }
    return glyphs;
  }

  const Bitmap& bitmap(unsigned index, int em_px) {
    const auto [entry, is_new] = bitmaps_.try_emplace({index, em_px});
    if (is_new && FT_Set_Pixel_Sizes(outlines_.get(), 0, em_px) == 0 &&
        FT_Load_Glyph(outlines_.get(), index, FT_LOAD_RENDER | FT_LOAD_NO_HINTING) == 0) {
      const FT_GlyphSlotRec& drawn = *outlines_->glyph;
      const Extent size{static_cast<int>(drawn.bitmap.width), static_cast<int>(drawn.bitmap.rows)};
      entry->second = {{drawn.bitmap_left, -drawn.bitmap_top}, Grid<std::uint8_t>(size)};
      for (int y = 0; y < size.height && size.width > 0; ++y) {
        std::copy_n(drawn.bitmap.buffer + y * drawn.bitmap.pitch, size.width,
                    &entry->second.coverage.at(0, y));
      }
    }
    return entry->second;
  }

 private:
  std::string bytes_;
  Owned<FT_FaceRec, FT_Done_Face> outlines_;
  Owned<hb_font_t, hb_font_destroy> shaper_;
  std::map<std::pair<unsigned, int>, Bitmap> bitmaps_;
};

using Glyphs = std::vector<Font::Glyph>;

bool is_complete(const Glyphs& glyphs) {
  return std::ranges::count(glyphs, 0U, &Font::Glyph::index) == 0;
}

struct Word {
  Glyphs glyphs;
  bool starts_line;
};

struct Line {
  /// Their offsets are from the line's start.
  Glyphs glyphs;
  float width_em = 0;
};

std::vector<Line> wrapped(const std::vector<Word>& words, float room_em) {
  std::vector<Line> lines;
  for (const Word& word : words) {
    float width_em = kSpaceEm;
    for (const Font::Glyph& glyph : word.glyphs) width_em += glyph.advance_em;
    if (word.starts_line || lines.back().width_em + width_em > room_em) {
      lines.emplace_back();
    } else {
      lines.back().width_em += kSpaceEm;
    }
    for (Font::Glyph glyph : word.glyphs) {
      if (lines.back().width_em + glyph.advance_em > room_em) lines.emplace_back();
      glyph.offset_em.x += lines.back().width_em;
      lines.back().width_em += glyph.advance_em;
      lines.back().glyphs.push_back(glyph);
    }
  }
  return lines;
}

void stamp(const Font::Bitmap& bitmap, glm::ivec2 origin, Grid<std::uint8_t>& page) {
  const glm::ivec2 corner = origin + bitmap.corner;
  const Extent size = bitmap.coverage.size;
  for (int y = std::max(-corner.y, 0); y < std::min(size.height, page.size.height - corner.y);
       ++y) {
    for (int x = std::max(-corner.x, 0); x < std::min(size.width, page.size.width - corner.x);
         ++x) {
      std::uint8_t& pixel = page.at(corner.x + x, corner.y + y);
      pixel = std::max(pixel, bitmap.coverage.at(x, y));
    }
  }
}

Owned<FT_LibraryRec_, FT_Done_FreeType> start_freetype() {
  FT_Library library{};
  if (FT_Init_FreeType(&library) != 0) fail("FreeType could not start");
  return Owned<FT_LibraryRec_, FT_Done_FreeType>(library);
}

}  // namespace

struct Typesetter::Fonts {
  std::vector<Word> shape(std::string_view text) {
    constexpr std::string_view kSpaces = " \t\r\n";
    std::vector<Word> words;
    for (std::size_t end = 0, start = 0;
         (start = text.find_first_not_of(kSpaces, end)) != std::string_view::npos;) {
      const bool starts_line = end == 0 || text.find('\n', end) < start;
      end = text.find_first_of(kSpaces, start);
      const std::string_view word = text.substr(start, end - start);
      const Glyphs glyphs = usual.shape(word);
      words.push_back({is_complete(glyphs) ? glyphs : wider.shape(word), starts_line});
    }
    return words;
  }

  decltype(start_freetype()) library = start_freetype();
  Font usual{library.get(), "/usr/share/fonts/opentype/inter/Inter-Medium.otf", "fonts-inter"};
  Font wider{library.get(), "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"};
};

Typesetter::Typesetter() : fonts_(std::make_unique<Fonts>()) {}
Typesetter::~Typesetter() = default;

Extent Typesetter::set(std::string_view text, Grid<std::uint8_t>& page) {
  const std::vector<Word> words = fonts_->shape(text);
  const glm::vec2 room(page.size.width, page.size.height);
  std::vector<Line> lines;
  float em = 0;
  glm::vec2 block(0);
  for (const int size : kEmSizesPx) {
    em = static_cast<float>(size);
    lines = wrapped(words, room.x / em);
    block.y = static_cast<float>(lines.size()) * kLineEm * em;
    if (block.y <= room.y) break;
  }

  std::ranges::fill(page.pixels, 0);
  float baseline = std::max(room.y - block.y, 0.0F) / 2 + kBaselineEm * em;
  for (const Line& line : lines) {
    block.x = std::max(block.x, line.width_em * em);
    const glm::vec2 start((room.x - line.width_em * em) / 2, baseline);
    for (const Font::Glyph& glyph : line.glyphs) {
      stamp(glyph.font->bitmap(glyph.index, static_cast<int>(em)),
            glm::round(start + glyph.offset_em * glm::vec2(em, -em)), page);
    }
    baseline += kLineEm * em;
  }
  const glm::ivec2 size(glm::min(glm::ceil(block), room));
  return {size.x, size.y};
}

bool Typesetter::can_set(std::string_view text) const {
  return std::ranges::all_of(fonts_->shape(text), is_complete, &Word::glyphs);
}

}  // namespace limn::assets

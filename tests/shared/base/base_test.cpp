#include "shared/base/address.h"
#include "shared/base/colour.h"
#include "shared/base/text.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using namespace std::string_view_literals;

TEST(Text, DecodesWhatEditorsSave) {
  const std::string expected = "a\u00e9\U0001F600";
  EXPECT_EQ(decode_text("\xEF\xBB\xBF" + expected), expected);
  EXPECT_EQ(decode_text("\xFF\xFE\x61\0\xE9\0\x3D\xD8\0\xDE"sv), expected);
  EXPECT_EQ(decode_text("\xFE\xFF\0\x61\0\xE9\xD8\x3D\xDE\0"sv), expected);
  EXPECT_EQ(decode_text("\x61\0\xE9\0\x3D\xD8\0\xDE"sv), expected);
  EXPECT_TRUE(is_utf8(expected));
  EXPECT_FALSE(is_utf8("caf\xE9"));
}

TEST(Text, Utf8IsWhatRfc3629Allows) {
  for (const char* text :
       {"", "\x7F", "\xC2\x80", "\xED\x9F\xBF", "\xEE\x80\x80", "\xF4\x8F\xBF\xBF"})
    EXPECT_EQ(as_utf8(text), text);
  for (const char* bytes : {"\x80", "\xC0\xAF", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xE2\x82",
                            "\xF0\x8F\xBF\xBF", "\xF4\x90\x80\x80"})
    EXPECT_FALSE(is_utf8(bytes)) << testing::PrintToString(bytes);
  EXPECT_EQ(as_utf8("\xC0\xBB"), "\u00c0\u00bb");
}

TEST(Text, ReadsEyeSizes) {
  EXPECT_EQ(parse_eye_size("916x960"), (Extent{916, 960}));
  for (const char* bad : {"", "916", "916x", "0x0", "-16x16", "9999x16", "16x16x16"}) {
    EXPECT_THAT(error_of([&] { parse_eye_size(bad); }), HasSubstr("916x960")) << bad;
  }
}

TEST(Address, KnowsWhichAreLoopback) {
  EXPECT_EQ(Address::parse("[::1]:7420").port, 7420);
  EXPECT_EQ(Address::parse("127.0.0.1:0").text(), "127.0.0.1:0");
  for (const char* near : {"127.0.0.1:1", "LocalHost:1", "[::1]:1"})
    EXPECT_TRUE(Address::parse(near).is_loopback()) << near;
  for (const char* far : {"0.0.0.0:7420", "[::]:1", "127.0.0.1.invalid:1"})
    EXPECT_FALSE(Address::parse(far).is_loopback()) << far;
  EXPECT_THAT(error_of([] { Address::parse("unix:/socket:1"); }), HasSubstr("not an address"));
  EXPECT_THAT(error_of([] { Address::parse("localhost:70000"); }), HasSubstr("not an address"));
}

TEST(Colour, FollowsTheSrgbCurve) {
  EXPECT_NEAR(to_linear(glm::vec3(0.5F)).r, 0.21404, 1e-5);
  EXPECT_NEAR(to_display(glm::vec3(0.18F)).r, 0.46136, 1e-5);
  EXPECT_EQ(format_colour(colour_or_white("#E69F00")), "#e69f00");
  EXPECT_FALSE(parse_colour("#e69f0g"));
}

TEST(Digest, MatchesThePublishedSha256) {
  EXPECT_EQ(content_hash("abc").text(),
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  EXPECT_THAT(error_of([] { SessionKey{"../../../../../../../../../a/b/c"}; }),
              HasSubstr("hexadecimal"));
}

TEST(Files, NameWhatWentWrong) {
  const Scratch scratch;
  const Path file = scratch.write("new/folder/file", "four");
  EXPECT_EQ(read_file(file, 4), "four");
  EXPECT_THAT(error_of([&] { read_file(file, 3); }), HasSubstr("limit"));
  EXPECT_THAT(error_of([&] { read_file(scratch / "absent", 4); }),
              HasSubstr("absent: No such file"));
  EXPECT_THAT(error_of([&] { write_file(scratch / "new/folder", ""); }), HasSubstr("cannot write"));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / "new"), {}), 1);
}

}  // namespace
}  // namespace limn::test

#include "shared/assets/shapes.h"

#include <algorithm>
#include <numbers>
#include <span>

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/noise.hpp>

#include "shared/base/colour.h"
#include "shared/base/error.h"

namespace limn::assets {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;

float ratio(int part, int whole) { return static_cast<float>(part) / static_cast<float>(whole); }

/// The frames of a box's faces: X and Y lie in the face, and Z points out of it.
const std::array<glm::mat3, 6> kFaces{{{kRight, kUp, -kAhead},
                                       {-kRight, kUp, kAhead},
                                       {kAhead, kUp, kRight},
                                       {-kAhead, kUp, -kRight},
                                       {kRight, kAhead, kUp},
                                       {kRight, -kAhead, -kUp}}};
const glm::mat3& kTop = kFaces[4];
const glm::mat3& kBottom = kFaces[5];

Mesh placed(Mesh mesh, const glm::mat3& frame, glm::vec3 position) {
  mesh.transform(glm::translate(glm::mat4(1), position) * glm::mat4(frame));
  return mesh;
}

Mesh rounded_box(glm::vec3 centre, glm::vec3 size, float radius, Rgba colour) {
  // Each face's grid is dense near its borders. Pulling its points to `radius` from a smaller box
  // rounds them.
  constexpr std::array kLean{-1.0F, -0.42F, 0.0F, 0.0F, 0.42F, 1.0F};
  const glm::vec3 inner = size / 2.0F - radius;
  Mesh mesh;
  for (const glm::mat3& face : kFaces) {
    mesh.append(grid_mesh(5, 5, [&](int u, int v) {
      const glm::vec3 corner = face * glm::vec3(u < 3 ? -1 : 1, v < 3 ? -1 : 1, 1);
      const glm::vec3 normal = glm::normalize(face * glm::vec3(kLean[u], kLean[v], 1));
      return Vertex{centre + corner * inner + normal * radius, normal, {}, colour};
    }));
  }
  return mesh;
}

/// Flat, in the XY plane.
Mesh symbol_mesh(v1::Shape::Symbol symbol, float radius, Rgba colour) {
  if (symbol == v1::Shape::NONE) return {};
  const int corners = symbol == v1::Shape::TRIANGLE ? 3 : symbol == v1::Shape::STAR ? 10 : 32;
  const float outer = symbol == v1::Shape::CIRCLE ? 0.8F * radius : radius;
  const glm::vec3 centre(0, symbol == v1::Shape::TRIANGLE ? -0.2F * radius : 0, 0);
  return grid_mesh(corners, 1, [&](int corner, int at_centre) {
    const float angle = kPi / 2 + 2 * kPi * ratio(corner, corners);
    const float reach = symbol == v1::Shape::STAR && corner % 2 == 1 ? 0.45F * outer : outer;
    const glm::vec3 rim(reach * std::cos(angle), reach * std::sin(angle), 0);
    return Vertex{at_centre == 1 ? centre : centre + rim, -kAhead, {}, colour};
  });
}

struct ProfilePoint {
  glm::vec2 position;  ///< Radius and height.
  glm::vec2 normal;
};

Mesh lathe(std::span<const ProfilePoint> profile, int segments, Rgba colour) {
  return grid_mesh(segments, static_cast<int>(profile.size()) - 1, [&](int u, int v) {
    const float angle = 2 * kPi * ratio(u, segments);
    const auto turned = [&](glm::vec2 point) {
      return glm::vec3(point.x * std::sin(angle), point.y, point.x * std::cos(angle));
    };
    return Vertex{
        turned(profile[v].position), glm::normalize(turned(profile[v].normal)), {}, colour};
  });
}

/// Enough to keep a symbol from flickering against the face that it lies on.
constexpr float kLiftM = 0.0003F;

Mesh box_mesh(v1::Shape::Symbol symbol, glm::vec3 size, Rgba colour, Rgba accent) {
  const glm::vec3 centre = kUp * size.y / 2.0F;
  const float least = std::min({size.x, size.y, size.z});
  Mesh mesh = rounded_box(centre, size, std::min(least / 3, 0.005F), colour);
  for (const glm::mat3& face : kFaces) {
    mesh.append(placed(symbol_mesh(symbol, 0.33F * least, accent), face,
                       centre + face[2] * (size / 2.0F + kLiftM)));
  }
  return mesh;
}

Mesh tray_mesh(v1::Shape::Symbol symbol, glm::vec3 size, Rgba colour, Rgba accent) {
  constexpr float kWallM = 0.008F;
  constexpr float kRadiusM = 0.0035F;
  Mesh mesh = rounded_box(kUp * kWallM / 2.0F, {size.x, kWallM, size.z}, kRadiusM, colour);
  for (const float side : {-0.5F, 0.5F}) {
    mesh.append(rounded_box({side * (size.x - kWallM), size.y / 2, 0}, {kWallM, size.y, size.z},
                            kRadiusM, colour));
    mesh.append(rounded_box({0, size.y / 2, side * (size.z - kWallM)}, {size.x, size.y, kWallM},
                            kRadiusM, colour));
  }
  mesh.append(placed(symbol_mesh(symbol, 0.24F * std::min(size.x, size.z), accent), kTop,
                     kUp * (kWallM + kLiftM)));
  return mesh;
}

Mesh button_mesh(v1::Shape::Symbol symbol, glm::vec3 size, Rgba colour, Rgba accent) {
  constexpr std::array<ProfilePoint, 4> kBase{{{{1, 0}, {1, 0}},
                                               {{1, 0.35F}, {1, 0.2F}},
                                               {{0.94F, 0.45F}, {0.2F, 1}},
                                               {{0, 0.45F}, {0, 1}}}};
  constexpr std::array<ProfilePoint, 5> kCap{{{{0.82F, 0.45F}, {1, 0}},
                                              {{0.82F, 0.78F}, {1, 0.1F}},
                                              {{0.77F, 0.94F}, {1, 1}},
                                              {{0.64F, 1}, {0.05F, 1}},
                                              {{0, 1}, {0, 1}}}};
  Mesh mesh = lathe(kBase, 40, accent);
  mesh.append(lathe(kCap, 40, colour));
  mesh.transform(glm::scale(glm::mat4(1), size * glm::vec3(0.5F, 1, 0.5F)));
  mesh.append(placed(symbol_mesh(symbol, 0.24F * size.x, accent), kTop, kUp * (size.y + kLiftM)));
  return mesh;
}

template <typename Painter>
std::string painted(Extent size, const Painter& colour_at) {
  Image image(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      image.at(x, y) = to_rgba(colour_at(glm::vec2(ratio(x, size.width), ratio(y, size.height))));
    }
  }
  return encode_jpeg(image, 95);
}

/// Twelve planks across a square that tiles.
std::string plank_picture(glm::vec3 wood) {
  return painted({512, 512}, [&](glm::vec2 at) {
    const float plank = std::floor(at.x * 12);
    const float along = glm::fract(at.y + plank * 0.37F);
    const float tone = 0.14F * glm::fract(plank * 0.618F) +
                       0.07F * glm::perlin(glm::vec2(at.x * 150, along * 5 + plank * 7));
    const bool joint = glm::fract(at.x * 12) < 0.035F || along < 0.003F;
    return wood * (joint ? 0.72F : 0.92F + tone);
  });
}

std::string landscape_picture(glm::vec3 sky, glm::vec3 land) {
  return painted({256, 256}, [&](glm::vec2 at) {
    const float cloud = glm::smoothstep(0.1F, 0.7F, glm::perlin(at * glm::vec2(3, 9)));
    glm::vec3 colour = glm::mix(sky, glm::vec3(1), std::min(1.2F * at.y + 0.4F * cloud, 0.85F));
    for (const float nearness : {0.0F, 1.0F, 2.0F}) {
      const float ridge = 0.5F + 0.13F * nearness +
                          0.1F * glm::perlin(glm::vec2(at.x * 2.3F, nearness * 3.7F + 0.5F));
      colour = glm::mix(colour,
                        glm::mix(glm::mix(sky, glm::vec3(1), 0.4F), land, 0.4F + 0.3F * nearness),
                        glm::smoothstep(0.0F, 0.008F, at.y - ridge));
    }
    return colour;
  });
}

/// The inside of one face of a room, darkening toward the corners, which less light reaches.
Mesh room_face(const glm::mat3& face, glm::vec3 size, glm::vec3 colour) {
  constexpr int kCells = 16;
  constexpr float kPlankPictureM = 1.7F;
  const glm::vec2 half(glm::abs(glm::transpose(face) * size) / 2.0F);
  return grid_mesh(kCells, kCells, [&](int u, int v) {
    const glm::vec2 at = -glm::cos(kPi * glm::vec2(ratio(u, kCells), ratio(v, kCells)));
    const glm::vec2 light = 1.0F - 0.16F * glm::exp((glm::abs(at) - 1.0F) * half / 0.35F);
    const glm::vec3 position = face * glm::vec3(at, -1) * size / 2.0F + kUp * size.y / 2.0F;
    return Vertex{position, face[2], at * half / kPlankPictureM,
                  to_rgba(colour * light.x * light.y)};
  });
}

Model room_model(glm::vec3 size, glm::vec3 walls, glm::vec3 wood) {
  constexpr float kSkirtingM = 0.1F;
  const glm::vec3 trim(0.95F, 0.94F, 0.91F);
  Model model{.images = {plank_picture(wood)}};
  v1::Material floor = matte(0.55F);
  floor.set_colour_image(0);
  model.add(room_face(kTop, size, glm::vec3(1)), floor);
  model.add(room_face(kBottom, size, trim), matte(1));
  for (const glm::mat3& face : std::span(kFaces).first(4)) {
    model.add(room_face(face, size, walls), matte(1));
    const glm::vec3 board = glm::abs(face[0]) * size + kUp * kSkirtingM + glm::abs(face[2]) * 0.02F;
    model.add(rounded_box(-face[2] * (size / 2.0F - 0.01F) + kUp * kSkirtingM / 2.0F, board, 0.004F,
                          to_rgba(trim)),
              matte(1));
  }
  return model;
}

}  // namespace

Model build_shape(const v1::Shape& shape, glm::vec3 size_m) {
  const glm::vec3 colour = colour_or_white(shape.colour());
  const glm::vec3 accent = colour_or_white(shape.accent());
  v1::Material material = matte(0.6F);
  material.set_unlit(shape.luminous());
  Model model;
  const auto solid = [&](const auto& build) {
    model.add(build(shape.symbol(), size_m, to_rgba(colour), to_rgba(accent)), material);
    return model;
  };
  switch (shape.kind()) {
    case v1::Shape::BOX: return solid(box_mesh);
    case v1::Shape::TRAY: return solid(tray_mesh);
    case v1::Shape::BUTTON: return solid(button_mesh);
    case v1::Shape::ROOM: return room_model(size_m, colour, accent);
    case v1::Shape::LANDSCAPE:
      model.images = {landscape_picture(colour, accent)};
      material.set_colour_image(0);
      material.set_wrap(v1::Material::CLAMP);
      model.add(grid_mesh(1, 1,
                          [&](int u, int v) {
                            const glm::vec3 at(static_cast<float>(u) - 0.5F, v, 0);
                            return Vertex{at * size_m, -kAhead, {u, 1 - v}};
                          }),
                material);
      return model;
    default: fail("its shape is unknown to this version of Limn");
  }
}

Mesh build_mark(model::Mark::Shape shape) {
  const auto arc = [](float from_axis, float radius, int sixths) {
    std::vector<ProfilePoint> points;
    for (int i = 0; i <= sixths; ++i) {
      const glm::vec2 out(std::sin(kPi * ratio(i, 6)), -std::cos(kPi * ratio(i, 6)));
      points.push_back({glm::vec2(from_axis, 0) + radius * out, out});
    }
    return points;
  };
  constexpr std::array<ProfilePoint, 8> kArrow{{{{0, -0.5F}, {0, -1}},
                                                {{0.1F, -0.5F}, {0, -1}},
                                                {{0.1F, -0.5F}, {1, 0}},
                                                {{0.1F, 0}, {1, 0}},
                                                {{0.1F, 0}, {0, -1}},
                                                {{0.27F, 0}, {0, -1}},
                                                {{0.27F, 0}, {0.88F, 0.47F}},
                                                {{0, 0.5F}, {0.88F, 0.47F}}}};
  Mesh mesh = shape == model::Mark::Shape::kBead   ? lathe(arc(0, 0.5F, 6), 12, Rgba(255))
              : shape == model::Mark::Shape::kRing ? lathe(arc(0.44F, 0.06F, 12), 32, Rgba(255))
                                                   : lathe(kArrow, 20, Rgba(255));
  mesh.transform(glm::mat4_cast(glm::angleAxis(-kPi / 2, kRight)));
  return mesh;
}

}  // namespace limn::assets

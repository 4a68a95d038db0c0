// The unit direction across the flow at this pixel, with x never negative.
vec2 gradient_direction(sampler2DArray flow, ivec4 layout_of_flow) {
  const vec2 at = min(gl_FragCoord.xy * float(scale()) / float(layout_of_flow.z), vec2(layout_of_flow.xy) + 0.5);
  const vec2 doubled = textureLod(flow, vec3(at / vec2(textureSize(flow, 0)), gl_ViewIndex), 0.0).xy * 2.0 - 1.0;
  const float cosine = doubled.x * inversesqrt(max(dot(doubled, doubled), 1e-9));
  const vec2 halved = sqrt(max(vec2(1.0 + cosine, 1.0 - cosine), 0.0) / 2.0);
  return vec2(halved.x, doubled.y < 0.0 ? -halved.y : halved.y);
}
#define GRADIENT_DIRECTION(name) gradient_direction(name##_image, pass.inputs[name##_slot])

vec2 perpendicular(vec2 direction) { return vec2(-direction.y, direction.x); }

// Along `direction`, and just long enough to reach the next row or column.
vec2 whole_step(vec2 direction) { return direction / max(abs(direction.x), abs(direction.y)); }

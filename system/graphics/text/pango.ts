// Signatures and constants of Pango, Cairo and GObject.
import koffi, { type KoffiFunc, type LibraryHandle } from 'koffi';

export type Pointer = bigint;
/** A one-element array that the call fills. */
type Out = number[];

export const PANGO_SCALE = 1024;
export const PANGO_WRAP_WORD_CHAR = 2;
export const PANGO_ELLIPSIZE = { none: 0, end: 3 };
export const PANGO_ALIGN = { left: 0, center: 1, right: 2 };
export const CAIRO_FORMAT_ARGB32 = 0;
export const CAIRO_ANTIALIAS_GRAY = 2;
export const CAIRO_HINT_STYLE_SLIGHT = 2;
export const CAIRO_HINT_METRICS_OFF = 1;

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
function bind<Args extends unknown[], Result = void>(library: LibraryHandle, signature: string) {
  return library.func(signature) as KoffiFunc<(...args: Args) => Result>;
}

export function loadPango() {
  // One handle reaches Pango, Cairo and GObject too, as they are its dependencies.
  const lib = koffi.load('libpangocairo-1.0.so.0');
  const setter = (name: string) => bind<[Pointer, number]>(lib, `void ${name}(void *, int)`);
  const linker = (name: string) => bind<[Pointer, Pointer]>(lib, `void ${name}(void *, void *)`);
  const maker = (name: string) => bind<[Pointer], Pointer>(lib, `void *${name}(void *)`);
  const action = (name: string) => bind<[Pointer]>(lib, `void ${name}(void *)`);
  return {
    defaultFontMap: bind<[], Pointer>(lib, 'void *pango_cairo_font_map_get_default()'),
    createContext: maker('pango_font_map_create_context'),
    setRoundGlyphPositions: setter('pango_context_set_round_glyph_positions'),
    createFontOptions: bind<[], Pointer>(lib, 'void *cairo_font_options_create()'),
    setAntialias: setter('cairo_font_options_set_antialias'),
    setHintStyle: setter('cairo_font_options_set_hint_style'),
    setHintMetrics: setter('cairo_font_options_set_hint_metrics'),
    setFontOptions: linker('pango_cairo_context_set_font_options'),
    destroyFontOptions: action('cairo_font_options_destroy'),

    createFont: bind<[], Pointer>(lib, 'void *pango_font_description_new()'),
    setFamily: bind<[Pointer, string]>(lib, 'void pango_font_description_set_family(void *, const char *)'),
    setPixelSize: bind<[Pointer, number]>(
      lib,
      'void pango_font_description_set_absolute_size(void *, double)',
    ),
    setWeight: setter('pango_font_description_set_weight'),
    freeFont: action('pango_font_description_free'),

    createLayout: maker('pango_layout_new'),
    setFont: linker('pango_layout_set_font_description'),
    setMarkup: bind<[Pointer, string, number]>(
      lib,
      'void pango_layout_set_markup(void *, const char *, int)',
    ),
    setWidth: setter('pango_layout_set_width'),
    setHeight: setter('pango_layout_set_height'),
    setSpacing: setter('pango_layout_set_spacing'),
    setWrap: setter('pango_layout_set_wrap'),
    setEllipsize: setter('pango_layout_set_ellipsize'),
    setAlignment: setter('pango_layout_set_alignment'),
    /** The last argument is a PangoRectangle: x, y, width and height. */
    getPixelExtents: bind<[Pointer, null, Out]>(
      lib,
      'void pango_layout_get_pixel_extents(void *, void *, _Out_ int *)',
    ),
    showLayout: linker('pango_cairo_show_layout'),
    unref: action('g_object_unref'),

    createSurface: bind<[number, number, number], Pointer>(
      lib,
      'void *cairo_image_surface_create(int, int, int)',
    ),
    flushSurface: action('cairo_surface_flush'),
    surfaceData: maker('cairo_image_surface_get_data'),
    destroySurface: action('cairo_surface_destroy'),
    createCairo: maker('cairo_create'),
    setSourceRgb: bind<[Pointer, number, number, number]>(
      lib,
      'void cairo_set_source_rgb(void *, double, double, double)',
    ),
    moveTo: bind<[Pointer, number, number]>(lib, 'void cairo_move_to(void *, double, double)'),
    destroyCairo: action('cairo_destroy'),
    view: (data: Pointer, bytes: number) => koffi.view(data, bytes),
  };
}

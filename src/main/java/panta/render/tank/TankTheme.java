package panta.render.tank;

/** The colours round the material, as 0xRRGGBB. */
public enum TankTheme {
  LIGHT(0xFFFFFF, 0xEAF0F6, 0x5B6775, 0x1F2933, 0xC2185B),
  DARK(0x0D1117, 0x1B232E, 0x8593A3, 0xE6EDF3, 0xFF7EB6),
  HIGH_CONTRAST(0x000000, 0x0C0C0C, 0xFFFFFF, 0xFFFFFF, 0xFF66FF);

  static final int HOT = 0xE8590C;
  static final int COLD = 0x1C7ED6;

  /** In °C: a wall above it is drawn hot, and one below it cold. */
  private static final double ROOM_TEMPERATURE = 20;

  public final int page;
  public final int air;
  public final int wall;
  public final int ink;
  public final int accent;

  TankTheme(int page, int air, int wall, int ink, int accent) {
    this.page = page;
    this.air = air;
    this.wall = wall;
    this.ink = ink;
    this.accent = accent;
  }

  /** The colour outside the tank. */
  public int page() {
    return page;
  }

  /** The colour of the tank's walls. */
  public int wall() {
    return wall;
  }

  /** The colour of marks that must stand out. */
  public int accent() {
    return accent;
  }

  /** The colour of a surface held at a temperature in °C. */
  public static int heat(double temperature) {
    return temperature > ROOM_TEMPERATURE ? HOT : COLD;
  }

  /** A colour as it is behind clear material, which would be lost in a dark theme with no glow. */
  public int backlit(int colour) {
    return this == LIGHT ? colour : Rgb.mix(colour, Rgb.WHITE, 120);
  }

  /** What the rim of a shape is blended toward, so that it shows against the air. */
  public int rim(int colour) {
    if (this == HIGH_CONTRAST) {
      return ink;
    }
    return this == DARK && Rgb.brightness(colour) < 90
        ? Rgb.mix(colour, ink, 110)
        : Rgb.mix(colour, 0, 100);
  }
}

"""Kodi's xbmcdrm module, which works only on Android. Add-ons import it on every platform."""


class CryptoSession:
    def __init__(self, UUID: str, cipherAlgorithm: str, macAlgorithm: str) -> None:
        raise RuntimeError("Hearth has no DRM system")

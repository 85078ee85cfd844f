"""The inside of Hearth's xbmc modules. Add-ons do not import this package."""

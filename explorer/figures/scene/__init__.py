"""What a drawing is made of: shapes, named styles and type. Nothing here knows of patterns."""

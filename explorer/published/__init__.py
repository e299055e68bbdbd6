"""The site as a folder of static files, in which the same Flask app runs in the visitor's browser.

`app`, `in_browser`, `browser_jobs` and `stand_ins` run there. The rest writes the folder.
"""

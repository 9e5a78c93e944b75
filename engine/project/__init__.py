"""What a user does to a project, shared by the window, the command line and the API."""

//! Serves the site's own files, and no others, on the loopback address.

use std::net::Ipv4Addr;

use tiny_http::{Header, Response, Server};

use crate::common::Outcome;

pub struct File {
    pub name: &'static str,
    pub media_type: &'static str,
    pub text: String,
}

pub fn serve(site: &[File], port: u16) -> Outcome {
    let server =
        Server::http((Ipv4Addr::LOCALHOST, port)).map_err(|error| format!("cannot use port {port}: {error}"))?;
    println!("serving http://{}/ until Ctrl-C", server.server_addr());
    for request in server.incoming_requests() {
        let name = match request.url().split('?').next().unwrap_or_default().trim_start_matches('/') {
            "" => "index.html",
            name => name,
        };
        let response = match site.iter().find(|file| file.name == name) {
            Some(file) => {
                let header = Header::from_bytes("Content-Type", format!("{}; charset=utf-8", file.media_type));
                Response::from_data(file.text.as_str()).with_header(header.map_err(|()| "a media type is not ASCII")?)
            }
            None => Response::from_string("not found").with_status_code(404),
        };
        // A browser that has left needs no answer.
        let _ = request.respond(response);
    }
    Ok(())
}
